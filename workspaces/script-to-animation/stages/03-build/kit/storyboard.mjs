// One picture of the whole video, for a reviewer who has only the pull request.
import { escaped } from './play.mjs';

export function storyboard({ stills, constants: { COLOR, FRAME, TYPE } }) {
  const columns = FRAME.width > FRAME.height ? 2 : 3;
  const gap = FRAME.margin / 2;
  const across = (count) => gap + count * (FRAME.width + gap);
  const down = (count) => gap + count * (FRAME.height + gap);
  const panels = stills.map(({ name, picture }, index) =>
    [
      `<svg x="${across(index % columns)}" y="${down(Math.floor(index / columns))}" width="${FRAME.width}" height="${FRAME.height}">`,
      `<rect width="100%" height="100%" fill="${COLOR.paper}"/>`,
      `<g transform="translate(${FRAME.margin} ${FRAME.margin})">${picture}</g>`,
      `<text x="${FRAME.margin}" y="${FRAME.height - FRAME.margin}" font-size="${TYPE.caption}" fill="${COLOR.quiet}">`,
      `${index + 1}. ${escaped(name)}</text></svg>`,
    ].join(''),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${across(columns)} ${down(Math.ceil(stills.length / columns))}"` +
      ` width="1200" font-family="${escaped(TYPE.family)}" font-weight="${TYPE.weight}">`,
    `<rect width="100%" height="100%" fill="${COLOR.panel}"/>`,
    ...panels,
    '</svg>\n',
  ].join('\n');
}
