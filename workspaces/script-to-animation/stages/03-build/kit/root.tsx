import { AbsoluteFill, Composition, Html5Audio, Series, staticFile, useCurrentFrame } from 'remotion';
import { BEATS } from './beats';
import { CAPTIONS, COLOR, FRAME, STAGE, TYPE, VOICEOVER } from './constants';
import { SCENES } from './scenes';
import { type Beat, framesOf, wordFrame, wordsOf } from './timing';

const page = { background: COLOR.paper, color: COLOR.ink, fontFamily: TYPE.family, fontWeight: TYPE.weight };
const stage = { margin: FRAME.margin, overflow: 'visible' };
const caption = {
  position: 'absolute', left: FRAME.margin, bottom: FRAME.margin, width: STAGE.width, height: FRAME.captionBand,
  display: 'grid', placeItems: 'center', textAlign: 'center', fontSize: TYPE.caption, lineHeight: 1.2,
} as const;

// Shows one sentence at a time, splitting a long one into even parts.
const Caption = ({ beat }: { beat: Beat }) => {
  const frame = useCurrentFrame();
  let spoken = 0;
  let text = '';
  for (const sentence of beat.narration.split(/(?<=[.?!]["'”’]?)\s+/)) {
    const words = wordsOf(sentence);
    const size = Math.ceil(words.length / Math.ceil(words.length / CAPTIONS.maxWords));
    for (let i = 0; i < words.length; i += size) {
      if (frame >= wordFrame(beat, spoken + i)) text = words.slice(i, i + size).join(' ');
    }
    spoken += words.length;
  }
  return <div style={caption}>{text}</div>;
};

const Explainer = () => (
  <AbsoluteFill style={page}>
    {VOICEOVER ? <Html5Audio src={staticFile(VOICEOVER)} /> : null}
    <Series>
      {BEATS.map((beat, i) => {
        const Scene = SCENES[i];
        return (
          <Series.Sequence key={i} name={beat.name} durationInFrames={framesOf(beat)}>
            <svg width={STAGE.width} height={STAGE.height} style={stage}>
              <Scene beat={beat} />
            </svg>
            {CAPTIONS.show ? <Caption beat={beat} /> : null}
          </Series.Sequence>
        );
      })}
    </Series>
  </AbsoluteFill>
);

export const Root = () => (
  <Composition
    id="Explainer"
    component={Explainer}
    width={FRAME.width}
    height={FRAME.height}
    fps={FRAME.fps}
    durationInFrames={BEATS.reduce((sum, beat) => sum + framesOf(beat), 0)}
  />
);
