// Every video is built with these values. Change one here, and later builds follow.

export const PACE = { wordsPerSecond: 2.5, breath: 0.5 }; // The breath is in seconds, after each beat.

const FRAMES = {
  landscape: { width: 1920, height: 1080, captionBand: 140 },
  vertical: { width: 1080, height: 1920, captionBand: 400 },
  square: { width: 1080, height: 1080, captionBand: 180 },
};
export const FRAME = { ...FRAMES['{{FRAME_SHAPE}}'], fps: 30, margin: 90 };

// What is left to draw on, inside the margins and above the captions.
export const STAGE = {
  width: FRAME.width - 2 * FRAME.margin,
  height: FRAME.height - 2 * FRAME.margin - FRAME.captionBand,
};

export const COLOR = {
  paper: '{{PAPER_COLOR}}',
  ink: '{{INK_COLOR}}',
  quiet: '{{QUIET_COLOR}}',
  panel: '{{PANEL_COLOR}}',
  focus: '{{FOCUS_COLOR}}',
  trouble: '{{TROUBLE_COLOR}}',
  relief: '{{RELIEF_COLOR}}',
};

// Sizes are in pixels, and motion is in seconds.
export const TYPE = { family: `{{FONT}}, Arial, sans-serif`, weight: 700, headline: 96, label: 48, caption: 54 };
export const SHAPE = { stroke: 8, radius: 20, gap: 48 };
export const MOTION = { enter: 0.4, move: 0.9, stagger: 0.12 };

export const CAPTIONS = { show: true, maxWords: 7 };
export const VOICEOVER: string | null = null;
