// The brand's exact values. They hold wherever a brief is silent. "auto" leaves the choice to each video's subject.

export const SHAPE = '{{FRAME_SHAPE}}'; // landscape is 16:9, vertical is 9:16, square is 1:1

export const COLOR = {
  paper: '{{PAPER_COLOR}}',
  ink: '{{INK_COLOR}}',
  quiet: '{{QUIET_COLOR}}',
  panel: '{{PANEL_COLOR}}',
  focus: '{{FOCUS_COLOR}}',
  trouble: '{{TROUBLE_COLOR}}',
  relief: '{{RELIEF_COLOR}}',
};

export const FONT = `{{FONT}}`;
