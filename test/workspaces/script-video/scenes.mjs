/* eslint-disable no-undef -- the renderer gives scenes its helpers as globals */
export const look = { background: '#0d2b45', ink: '#10283f', accent: '#ffc53d', font: 'sans' };

const SEA = '#1d8fc4';
const headline = (words, options) =>
  text(words, SAFE.cx, SAFE.y + 20, { size: 104, weight: 900, top: true, leading: 1.05, fit: SAFE.w, accent: '#d9432f', ...options });

function ship(x, y, scale) {
  group({ x, y: y + 2 * Math.sin(t * 1.6), scale }, () => {
    const colors = ['#e8604c', '#f4b942', '#2f7de1', '#3aa17e', '#eef1f5'];
    for (let column = 0; column < 6; column++) {
      for (let row = 0; row < (column === 5 ? 2 : 3); row++) {
        const [left, top] = [-150 + column * 60, -92 - row * 32];
        rect(left, top, 57, 30, { fill: colors[Math.floor(rand(column, row) * 5)], radius: 2, volume: 0.4 });
        for (let rib = 1; rib < 6; rib++) line(left + rib * 9.5, top + 4, left + rib * 9.5, top + 26, { stroke: '#0002', width: 2 });
      }
    }
    rect(-222, -222, 24, 44, { fill: '#d9432f', radius: 3 });
    rect(-228, -180, 66, 122, { fill: '#f7f9fc', volume: 0.5 });
    rect(-236, -190, 84, 24, { fill: '#ffffff', radius: 4 });
    for (let i = 0; i < 12; i++) rect(-220 + (i % 3) * 19, -184 + Math.floor(i / 3) * 29, 13, 10, '#27506e');
    const hull = path('M-250 -60H190L205 -76H272Q250 -10 232 14Q262 22 244 46H-205Q-246 30 -250 -60Z', { fill: ['#27415f', '#14263c'] });
    group({ clip: hull }, () => {
      rect(-260, -4, 540, 60, { fill: ['#d9432f', '#8f2419'] });
      rect(-260, -9, 540, 5, '#ffffff');
    });
  });
}

function sky(dry = 0, grey = 0) {
  backdrop(mix(mix('#8fd3f4', '#ffd9a0', dry), '#aebfd0', grey), '#fff3da', '#fff3da');
  for (let i = 0; i < 4; i++) group({ alpha: 0.85 - dry * 0.8 }, () => cloud(((i * 390 + t * 12) % 1500) - 200, 520 + rand(i) * 130, 240 + rand(i, 2) * 120));
}

function basin(left, right, level, floor) {
  const surface = Array.from({ length: 41 }, (_, i) => lerp(left, right, i / 40)).map((x) => [x, level + 3 * Math.sin(x / 30 + t * 2.4)]);
  path([...surface, [right, floor], [left, floor]], { fill: [alpha('#3cb6e6', 0.72), alpha('#0f5f96', 0.95)] });
  path(surface, { stroke: '#e5f8ff', width: 4 });
}

function gate(x, top, floor, open) {
  const width = lerp(30, 90, open);
  group({ alpha: 1 - open * 0.7 }, () => {
    rect(x - width / 2, top, width, floor - top, { fill: '#39424f', volume: 0.6 });
    for (let y = top + 30; y < floor; y += 46) line(x - width / 2, y, x + width / 2, y, { stroke: '#1e242d', width: 4 });
    rect(x - width / 2 - 6, top - 10, width + 12, 14, { fill: look.accent, radius: 4 });
  });
}

function lock({ x, level, back, front, flow, view }) {
  sky();
  camera(view, () => {
    hills(860, 200, '#8cc79a', { seed: 3 });
    for (let i = 0; i < 14; i++) tree(i * 130 - 300 + rand(i) * 50, 850, 120 + rand(i, 1) * 50);
    path([[-1200, 1060], [40, 1060], [200, 830], [2400, 830], [2400, 1400], [-1200, 1400]], { fill: ['#dcd6c8', '#aaa595'], grain: 0.2 });
    for (let y = 880; y < 1300; y += 70) line(200, y, 880, y, { stroke: '#0001', width: 3 });
    gate(200, 850, 1260, back);
    gate(880, 850, 1030, front);
    ship(x, level, 1.12);
    basin(-1200, 200, 1140, 1262);
    basin(200, 880, level, 1262);
    basin(880, 2400, 900, 1032);
    if (back < 0.5) gate(200, 850, 1260, back);
    if (front < 0.5) gate(880, 850, 1030, front);
    path([[-1200, 1260], [865, 1260], [865, 1030], [2400, 1030], [2400, 2600], [-1200, 2600]], { fill: linear(0, 1030, 0, 2000, ['#96714e', '#3b2a22']), stroke: '#75706a', width: 14, grain: 0.22 });
    const pipe = 'M980 1026V1290Q980 1340 930 1340H400Q360 1340 360 1300V1256M640 1340V1256';
    path(pipe, { stroke: '#2b3038', width: 54, cap: 'butt' });
    path(pipe, { stroke: SEA, width: 38, cap: 'butt' });
    path(pipe, { stroke: '#e5f8ff', width: 10, dash: [18, 34], dashOffset: -t * 190, alpha: flow });
    group({ x: 980, y: 1170, rotate: flow * 1.57 }, () => {
      circle(0, 0, 38, { stroke: look.accent, width: 10 });
      line(-36, 0, 36, 0, { stroke: look.accent, width: 12 });
    });
    for (let i = 0; i < 30; i++) {
      const p = (t * 0.7 + rand(i)) % 1;
      circle((i % 2 ? 360 : 640) + (rand(i, 2) - 0.5) * 200 * p, lerp(1250, level + 60, p), 4 + rand(i, 3) * 6, alpha('#ffffff', 0.6 * flow * (1 - p)));
    }
    label('Lock', 540, 720, { to: [540, 850], show: during('a lock', 'gates close') });
    label('Gates shut', 300, 720, { to: [200, 850], show: during('gates close', 'a valve opens') });
    label('Valve', 760, 1170, { to: [940, 1170], show: during(at('a valve opens') + 0.6, 'levels match') * (level < 1080 ? 1 : 0) });
    label('Same level', 820, 1130, { to: [900, 905], show: during('when the levels', 'beat 5') });
  });
}

function routes() {
  backdrop('#060b1f', '#0f2547');
  stars();
  const earth = globe(540, 920, 490, { lon: -86 + 4 * span('beat 2', 'beat 3'), lat: -6, night: 0.25 });
  const trace = (places) => smooth(places.map((place) => earth.at(...place)));
  const pacific = [[-103, 14], [-117, 26], [-123, 37.5]];
  const long = trace([[-74, 40.5], [-52, 20], [-31, -6], [-42, -30], [-60, -50], [-68, -58], [-80, -49], [-88, -15], ...pacific]);
  const short = trace([[-74, 40.5], [-73, 28], [-74, 19], [-79.7, 9], [-82, 5.5], [-91, 10], ...pacific]);
  path(long, { stroke: '#ff7a66', width: 10, draw: cue('beat 2', 2, 0.3), glow: '#ff7a66' });
  path(short, { stroke: look.accent, width: 12, draw: cue('In 1914', 1.4), glow: look.accent });
  const white = { fill: '#ffffff', size: 38 };
  label('New York', 800, 540, { to: earth.at(-74, 40.7), ...white });
  label('San Francisco', 230, 490, { to: earth.at(-122.4, 37.8), ...white });
  label('Cape Horn', 340, 1340, { to: earth.at(-67.3, -56), ...white, show: cue('rounding') });
  label('Panama', 390, 960, { to: earth.at(-79.7, 9), show: cue('In 1914') });
  headline('About *21,000 km*', { color: '#fff', accent: '#ff7a66', show: during(0, 'In 1914') });
  headline('About *8,400 km*', { color: '#fff', accent: look.accent, show: cue('In 1914', 0.3) });
}

function isthmus() {
  const map = worldMap([-83, 7, -77.2, 10], { x: 40, y: 560, w: 1000, h: 760 });
  backdrop('#8fd3f4', '#3ba4d4');
  camera({ x: 560, y: 830, zoom: 1.15 + 0.2 * span('beat 3', 'So engineers') }, () => {
    path(map.land, { fill: '#c8dcae', stroke: '#ffffff88', width: 8 });
    path(map.country('Panama'), { fill: '#4f9f5c', grain: 0.2 });
    path([map.at(-79.92, 9.35), map.at(-79.85, 9.15), map.at(-79.55, 8.92)], { stroke: look.accent, width: 12, draw: cue('beat 3', 1, 0.5) });
    label('80 km of hills', ...map.at(-80.4, 10.2), { to: map.at(-79.8, 9.15) });
    text('Pacific', ...map.at(-79.1, 7.4), { font: 'serif', italic: true, size: 50 });
  });
  headline('Land in the way');
}

function profile(sailed, dry, rain) {
  sky(dry, rain);
  const edges = [-40, 110, 210, 310, 770, 870, 970, 1120];
  const levels = [1260, 1140, 1020, 900 + dry * 70, 1020, 1140, 1260];
  hills(900, 200, mix('#7fbf8c', '#c9ae72', dry), { seed: 5 });
  const route = levels.flatMap((level, i) => [[edges[i] + 50, level], [edges[i + 1] - 50, level]]);
  const [x, y] = along(route, sailed);
  ship(x, y, 0.19 + 0.4 * remap(Math.abs(x - 540), 200, 60));
  levels.forEach((level, i) => basin(edges[i], edges[i + 1], level, level + 130));
  const floor = [1260, 1140, 1020, 900, 1020, 1140, 1260].flatMap((level, i) => [[edges[i], level + 120], [edges[i + 1], level + 120]]);
  path([...floor, [1120, 2000], [-40, 2000]], { fill: ['#96714e', '#3b2a22'], stroke: '#75706a', width: 10, grain: 0.22 });
  [1140, 1020, 900, 900, 1020, 1140].forEach((top, i) => rect(edges[i + 1] - 7, top - 24, 14, 150, { fill: '#39424f', radius: 3 }));
  for (let i = 0; i < 90; i++) {
    const [left, top] = [250 + rand(i) * 620, 560 + ((rand(i, 1) + t * 1.3) % 1) * 320];
    line(left, top, left - 6, top + 26, { stroke: '#2a7fc0', width: 4, alpha: rain * 0.7 });
  }
  group({ alpha: rain }, () => [380, 720, 550].forEach((left, i) => cloud(left, 560 - (i === 2) * 20, 340, '#7d8ea6')));
  group({ alpha: dry }, () => {
    glow(820, 560, 330, '#ff9d2e', 0.8);
    circle(820, 560, 90, '#fff2b8');
  });
  line(130, 1260, 950, 1260, { stroke: '#ffffffaa', width: 4, dash: [14, 14] });
  arrow([[440, 1256], [440, levels[3] + 6]], { color: look.accent });
  text('26 m', 480, 1160, { size: 100, weight: 900, color: '#fff', align: 'left', alpha: 1 - dry });
  text('Sea level. Not to scale.', 540, 1310, { size: 36, color: '#fff', weight: 600 });
}

export const shots = [
  {
    draw() {
      lock({ x: 540, level: 1060 - 150 * span('start', 'beat 2'), back: 0, front: 0, flow: 1, view: { x: 550, y: 840, zoom: 1.35 } });
      headline('How do ships\nsail *uphill*?', { size: 124 });
    },
  },
  { from: 'beat 2', enter: 'zoom', draw: routes },
  { from: 'beat 3', enter: 'iris', draw: isthmus },
  { from: 'So engineers', enter: 'rise', draw: () => (profile(0.5, 0, 0), headline('A lake on a hill')) },
  {
    from: 'beat 4',
    enter: 'zoom',
    draw() {
      const rise = cue('a valve opens', at('when the levels') - at('a valve opens') - 1, 1, ease.linear);
      lock({
        x: track(-60, ['beat 4', 530, 2.6], [at('next gates') + 0.4, 800, 3]),
        level: lerp(1140, 900, rise),
        back: 1 - cue('gates close', 0.9),
        front: cue('next gates', 0.8),
        flow: during('a valve opens', 'when the levels'),
        view: track({ x: 400, y: 860, zoom: 1.15 }, ['gates close', { x: 580, y: 880, zoom: 1.1 }]),
      });
      headline(`Lifted *${(8.7 * rise).toFixed(1)} m*`);
    },
  },
  {
    from: 'beat 5',
    enter: 'slide',
    draw() {
      const dry = during('in a drought', 'beat 6', 0.8);
      profile(t < at('only rain') ? 0.5 * cue('beat 5', 3) : 0.5, dry, during('only rain', 'in a drought') + cue('beat 6'));
      headline('A water staircase', { show: during(0, 'Each crossing') });
      headline('*80* Olympic pools\nfor every ship', { show: during('Each crossing', 'only rain') });
      headline('No rain,\n*no lift*', { show: during('only rain', 'beat 6') });
      headline('No pumps.\nJust *falling water*.', { show: cue('beat 6', 0.3) });
    },
  },
];
