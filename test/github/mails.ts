// Made-up replies by e-mail, in the shapes that mail programs give them.

const ORIGINAL = [
  'Look at the plan.',
  '',
  '/icm next',
  '',
  '—',
  'Reply to this email directly, view it on GitHub <https://github.com/o/r/pull/2#issuecomment-1>, or unsubscribe',
  '<https://github.com/notifications/unsubscribe-auth/SECRET>.',
  'You are receiving this because you were mentioned.Message ID: ***@***.***>',
];
const bare = ORIGINAL.join('\n');
const quoted = ORIGINAL.map((line) => `> ${line}`).join('\n');
const FROM = 'Reviewer ***@***.***>';

/** What follows the typed words. */
export const TAILS = {
  Gmail: `\n\nOn Thu, 31 Dec 2026 at 09:30, ${FROM} wrote:\n\n${quoted}`,
  'Gmail, wrapped': `\n\nOn Thu, Dec 31, 2026 at 9:30 AM ${FROM}\nwrote:\n\n${quoted}`,
  'Gmail, wrapped before the address': `\n\nOn Thu, Dec 31, 2026 at 9:30 AM github-actions[bot] <\n***@***.***> wrote:\n\n${quoted}`,
  'no gap': `\nOn 31/12/2026 09:30, ${FROM} wrote:\n${quoted}`,
  iPhone: `\n\nSent from my iPhone\n\n> On 31 Dec 2026, at 09:30, ${FROM} wrote:\n> \n${quoted}`,
  'iPhone, quotation left out': '\n\nSent from my iPhone',
  'German iPhone': `\n\nVon meinem iPhone gesendet\n\n> Am 31.12.2026 um 09:30 schrieb ${FROM}:\n>\n${quoted}`,
  'Japanese iPhone': `\n\niPhoneから送信\n\n> 2026/12/31 9:30、${FROM}のメール:\n>\n${quoted}`,
  Thunderbird: `\n\n-- \nThe Editor\nExample Press\n\nOn 12/31/26 09:30, Reviewer wrote:\n${quoted}`,
  'a signature alone': '\n\n-- \nThe Editor\n+44 20 7946 0000',
  'a signature below the quotation': `\n\nOn 12/31/26 09:30, ${FROM} wrote:\n${quoted}\n\nThis mail is confidential.`,
  Outlook: `\n\nKind regards,\nThe Editor\n\n________________________________\nFrom: ${FROM}\nSent: Thursday, 31 December 2026 09:30\nTo: o/r ***@***.***>\nSubject: Re: [o/r] Plan\n\n${bare}`,
  'Outlook for Android': `\n\nGet Outlook for Android<https://aka.ms/AAb9ysg>\n________________________________\nFrom: ${FROM}\nSent: Thursday\nTo: o/r\n\n${bare}`,
  'French Outlook': `\n\nCordialement,\nLa Rédaction\n\nDe : ${FROM}\nEnvoyé : jeudi 31 décembre 2026 09:30\nÀ : o/r\n\n${bare}`,
  'original message': `\n\n-----Original Message-----\nFrom: Reviewer <notifications@github.com>\nSent: today\nTo: o/r\n\n${bare}`,
  Chinese: `\n\n------------------ 原始邮件 ------------------\n发件人: ${FROM}\n发送时间: 2026年12月31日\n收件人: o/r\n\n${bare}`,
  Korean: `\n\n2026년 12월 31일 (목) 오전 9:30, ${FROM}님이 작성:\n\n${quoted}`,
  Turkish: `\n\nSaygılarımla,\nYayın Kurulu\n\n${FROM}, 31 Ara 2026 Per, 09:30 tarihinde şunu yazdı:\n\n${quoted}`,
  Arabic: `\n\nفي الخميس، 31 ديسمبر 2026 في 9:30 ص تمت كتابة ما يلي بواسطة ${FROM}:\n\n${quoted}`,
  'a card with no delimiter': `\n\nThe Editor\nExample Press\nTel. 020 7946 0000\n\nEl jue, 31 dic 2026, 9:30, ${FROM} escribió:\n\n${quoted}`,
  'no marks before the original': `\n\nOn Thursday, 31 December 2026, ${FROM} wrote:\n${bare}`,
  'no marks and no introduction': `\n\n${bare}`,
  'marks and no introduction': `\n\n${quoted}`,
};
