// Words that ask for no change: they only agree, thank, or nearly name a command. One word outside these lists makes
// the whole text a wish, so "great, but shorter" is one. A wrong match costs a reply, and a wrong miss costs a revision.

/** A `_` joins the words of a phrase, whose words alone may be a wish. */
const AGREEING = `
  ok okay okey oki k kk yes yeah yep yup y sure fine good great nice lovely perfect excellent awesome amazing brilliant
  wonderful fantastic beautiful superb super cool alright agree agreed approve approved accept accepted confirm
  confirmed lgtm sgtm thanks thank thx ty tysm cheers done ready ship next merge continue proceed go onward onwards
  carry_on move_on moving_on keep_going all_right all_set sign_off signed_off love_it love_this like_it like_this
  no_changes_needed no_change_needed no_changes_required no_changes_necessary no_further_changes no_more_changes
  no_edits no_edits_needed good_here fine_here ok_here
  works do_it do_that do_this do_so no_changes no_change no_notes no_comments no_objections no_problem nothing_to_add
  nothing_to_change not_bad spot_on got_it happy_with fine_with much_better all_correct thats_correct thats_right
  ja jawohl gut prima toll klasse danke dank passt weiter einverstanden genehmigt perfekt in_ordnung
  oui daccord merci parfait bien bon bonne genial valide suivant continuez continuer vas_y allez_y allons_y ca_marche
  ca_me_va si vale gracias perfecto bueno buen excelente adelante siguiente sigue continua continuar aprobado listo
  de_acuerdo dale me_gusta sim obrigado obrigada otimo perfeito bom certo beleza valeu aprovado proximo seguir
  grazie perfetto bene benissimo ottimo avanti procedi approvato daccordo
  goed bedankt dankjewel akkoord mooi volgende ga_door tack takk tak bra fint godt kiitos kylla hyva
  dobrze dobra dzieki dziekuje swietnie dalej ano dobre diky dekuji igen koszonom rendben da multumesc hvala
  evet tamam tesekkurler tesekkur_ederim harika guzel devam ya oke bagus terima_kasih lanjut setuju cam_on dong_y
  да ок окей хорошо отлично супер спасибо дальше далее согласен согласна одобряю принято так добре дякую чудово далі
  ναι ευχαριστω ενταξει τελεια نعم شكرا تمام ممتاز جيد موافق حسنا بله ممنون כן תודה מעולה בסדר
  हाँ हां ठीक धन्यवाद शुक्रिया बढ़िया अच्छा 네 예 좋아요 좋습니다 감사합니다 고맙습니다 고마워요 다음 승인
  好 是 可以 行 同意 谢谢 謝謝 多谢 感谢 不错 不錯 没问题 沒問題 继续 繼續 下一步 通过 完美 棒
  はい いい 良い ありがとう 了解 承知 大丈夫 完璧 次へ 承認 問題ない 問題ありません オッケー ใช่ ตกลง ขอบคุณ โอเค ดี`;

/** These say nothing either way. */
const FILLING = `
  please pls plz it its this that thats the a i im we you me us my to for from by and is am are was all so
  very really much many lot lots now then just looks look looking sounds seems ahead on lets let can job work well
  stage step one as indeed absolutely totally oh wow hi hello again
  bitte sehr vielen schon sieht aus das ist alles mir es tres beaucoup cest ca tout est sil vous te plait
  muy muchas todo esta se ve me parece por favor trabajo muito tudo ficou pode va molto mille tutto cosi per favore
  heel erg ziet er uit je wel mycket sa mange bardzo cok et всё все очень большое пожалуйста дуже πολυ جزيلا רבה है बहुत
  的 了 很 非常 太 吧 啊 你 您 请 請 です ね よ ございます ございました しました どうも とても お願いします ครับ ค่ะ มาก`;

const AGREEING_SIGNS =
  /[👍👌👏🙌🙏🤝💪✅✔☑✓🆗💯🎉🥳🚀🚢🔥✨⭐🌟❤♥💚💙💜💛🧡😀😃😄😁😊🙂☺😍🥰🤩😎]|:(?:\+1|thumbsup|ok|ok_hand|clap|raised_hands|pray|white_check_mark|heavy_check_mark|100|tada|rocket|ship|shipit|fire|sparkles|star|heart|heart_eyes|smile|smiley|blush):|\+1\b|\b(?:100 ?%|10\/10)|<3|[:;]-?(?:D\b|\))/gu;
/** These make a wish even of "great". Any other sign is one only where it stands without words. */
const OBJECTING_SIGNS = /[👎❌✖✗❎🚫⛔🛑✂🗑🤔😕🙁☹😞😡🤮]|:(?:-1|thumbsdown|x|confused|thinking):|:-?\(/u;
const MENTION = /(?<!\S)@[\w/-]+/g;
/** "Merge this and the next one" is about the text. */
const MERGES_SOMETHING = /\bmerge(?: (?:it|this|that))? (?!(?:it|this|that|please|now|thanks)\b)\w/i;

/** Begins the reply to such words. By it a host knows later that they have had their answer. */
export const NO_CHANGE = 'That asks for no change, so nothing was done or paid for.';

export type MeantCommand = 'next' | 'skip' | 'cancel' | 'redo' | 'retry' | 'status' | 'help';

const NAMING: Record<MeantCommand, string> = {
  next: AGREEING,
  skip: 'skip',
  cancel: 'cancel stop abort quit never_mind nevermind',
  redo: 'redo rerun restart start_over start_again do_it_again',
  retry: 'retry resume try_again',
  status: 'status',
  help: 'help',
};

/** Scripts that put no space between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;
const LONGEST_TEXT = 200;
const LONGEST_PHRASE = 3;

let lexicon: Map<string, MeantCommand | 'filling'> | undefined;

/** The command that the words come down to: `next` for agreement and thanks. Undefined for words that hold a wish. */
export function commandMeantBy(text: string): MeantCommand | undefined {
  if (text.trim() === '' || text.length > LONGEST_TEXT) return undefined;
  if (OBJECTING_SIGNS.test(text) || MERGES_SOMETHING.test(text)) return undefined;
  const unsigned = text.replace(AGREEING_SIGNS, ' ');
  const words = folded(unsigned.replace(MENTION, ' ').replace(/:[\w+-]+:/g, ' ')).match(
    /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu,
  );
  if (!words) {
    if (/[?？]/.test(text)) return 'help';
    return /^[\s.,!\p{M}\p{Emoji_Modifier}]*$/u.test(unsigned.replace(MENTION, '')) ? 'next' : undefined;
  }
  const meanings = meaningsOf(words.flatMap(apart));
  const [named, other] = new Set(meanings?.filter((meaning) => meaning !== 'filling' && meaning !== 'next'));
  if (other) return undefined;
  // "Is this correct?" is a question for the model.
  const isQuestion = words.length > 1 && /[?？؟]/.test(text);
  return named ?? (meanings?.includes('next') && !isQuestion ? 'next' : undefined);
}

export function onlyAgrees(text: string): boolean {
  return commandMeantBy(text) === 'next';
}

/** "Do that" only agrees, unless something has been said for it to point at. */
export function pointsBack(text: string): boolean {
  return /\bdo (?:it|that|this|so)\b/i.test(text) && onlyAgrees(text);
}

/** Without capitals, accents and apostrophes. */
function folded(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\u064b-\u0652]|['’]/g, '')
    .normalize('NFC');
}

function known(): NonNullable<typeof lexicon> {
  const entries = <Meaning>(list: string, meaning: Meaning): [string, Meaning][] =>
    (folded(list).match(/\S+/g) ?? []).map((word) => [word, meaning]);
  return (lexicon ??= new Map<string, MeantCommand | 'filling'>([
    ...entries(FILLING, 'filling' as const),
    ...Object.entries(NAMING).flatMap(([command, list]) => entries(list, command as MeantCommand)),
  ]));
}

/** Splits a run of an unspaced script at the words that are known. */
function apart(run: string): string[] {
  if (!UNSPACED.test(run)) return [run];
  for (let end = run.length; end > 0; end--) {
    if (known().has(run.slice(0, end))) return [run.slice(0, end), ...(end < run.length ? apart(run.slice(end)) : [])];
  }
  return [run];
}

/** Undefined if any word is not known. */
function meaningsOf(words: string[]): (MeantCommand | 'filling')[] | undefined {
  if (words.length === 0) return [];
  for (let length = Math.min(LONGEST_PHRASE, words.length); length > 0; length--) {
    const meaning = spellings(words.slice(0, length).join('_')).flatMap((word) => known().get(word) ?? [])[0];
    if (!meaning) continue;
    const rest = meaningsOf(words.slice(length));
    return rest && [meaning, ...rest];
  }
  return undefined;
}

/** The word as typed, with a drawn-out letter cut short, and with two neighbouring letters changed back. */
function spellings(word: string): string[] {
  const swapped = Array.from(
    { length: word.length > 4 ? word.length - 1 : 0 },
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
  return [word, word.replace(/(.)\1{2,}/g, '$1'), word.replace(/(.)\1{2,}/g, '$1$1'), ...swapped];
}
