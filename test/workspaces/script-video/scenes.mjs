/* eslint-disable no-undef -- the renderer gives scenes its helpers as globals */
const NAVY = '#0e2147', SEA = '#2cc4d6', DEEP = '#1288b8', SAND = '#f7d68c', GOLD = '#ffc93f';
const RED = '#e2443b', GREEN = '#12804f', CREAM = '#fff8e8', WHITE = '#ffffff';
export const look = { background: NAVY, ink: WHITE, accent: GOLD, font: 'round' };
const PI = Math.PI;

const tag = (s, x, y, o = {}) => label(s, x, y, { fill: CREAM, color: NAVY, size: 48, ...o });

// ---------- Cast ----------
function hut(x, y, scale, color = RED) {
  group({ x, y, scale }, () => {
    const wall = 'M-90 0V-170L0 -245L90 -170V0Z';
    path(wall, CREAM);
    group({ clip: wall }, () => { for (let i = 0; i < 4; i++) rect(-90 + i * 51.4, -250, 25.7, 250, color); });
    rect(-36, -130, 72, 130, { fill: NAVY, radius: 8 });
    circle(20, -62, 6, GOLD);
    circle(0, -178, 19, { fill: '#bfeef5', stroke: NAVY, width: 6 });
    path('M-108 -160L0 -252L108 -160', { stroke: shade(color, -0.25), width: 22, cap: 'round' });
    rect(-102, -6, 204, 16, { fill: '#a9713e', radius: 6 });
  });
}

function person(x, s, o, walk, worry, phase) {
  const step = Math.sin(t * 11 + phase) * walk;
  const limb = (a, b, c, d, stroke, width) => line(a, b, c, d, { stroke, width, cap: 'round' });
  group({ x, y: -Math.abs(step) * 4, scale: s }, () => {
    ellipse(0, 4, 46, 11, alpha('#7a5420', 0.22));
    for (const k of [-1, 1]) {
      const lift = Math.max(0, step * k) * 18;
      limb(k * 15, -85, k * 16, -8 - lift, o.skin, 19);
      ellipse(k * 19, -3 - lift, 16, 9, NAVY);
      limb(k * 16, -98, k * 17, -68, '#27457e', 29);
      const up = k === 1 && !o.bucket ? worry : 0;
      const hx = k * lerp(52, 64 + Math.sin(t * 9) * 10, up), hy = lerp(-100, -232, up);
      limb(k * 30, -163, hx, hy, o.skin, 16);
      limb(k * 28, -163, lerp(k * 30, hx, 0.3), lerp(-163, hy, 0.3), o.top, 24);
    }
    rect(-34, -178, 68, 88, { fill: o.top, radius: 18 });
    if (o.long) for (const k of [-1, 1]) ellipse(k * 33, -198, 13, 38, o.hair);
    circle(0, -217, 36, o.hair);
    ellipse(0, -207, 31, 31, o.skin);
    path('M-33 -214Q-30 -250 2 -248Q32 -248 33 -214Q12 -222 2 -233Q-12 -220 -33 -214Z', o.hair);
    for (const k of [-1, 1]) circle(k * 12, -208, 4, '#1b1420');
    if (worry > 0.5) ellipse(0, -190, 6, 7, '#5b1d1d');
    else path('M-11 -194Q0 -183 11 -194', { stroke: '#5b1d1d', width: 4, cap: 'round' });
    if (o.hat) { path('M-30 -236Q-28 -268 0 -268Q28 -268 30 -236Z', WHITE); ellipse(0, -235, 52, 9, WHITE); }
    if (o.bucket) {
      path('M34 -78Q54 -122 74 -78', { stroke: NAVY, width: 5 });
      path('M30 -80H78L71 -32H37Z', DEEP);
    }
  });
}
function family(x, y, scale, walk = 0, worry = 0) {
  group({ x, y, scale }, () => {
    person(-108, 1.04, { skin: '#b9774d', hair: '#2b1c18', top: '#3d6fd6' }, walk, worry, 0);
    person(112, 0.98, { skin: '#f2b78f', hair: '#8a4423', top: '#8b56c4', long: true }, walk, worry, 2);
    person(-4, 0.68, { skin: '#d99a6c', hair: '#3a241a', top: '#f58a2e', hat: true, bucket: true }, walk, worry, 4);
  });
}
function moon(x, y, r) {
  circle(x, y, r, '#f1f2f6');
  for (const [a, b, c] of [[-0.35, -0.3, 0.22], [0.38, 0.1, 0.17], [-0.12, 0.48, 0.19], [0.25, -0.52, 0.1], [-0.6, 0.2, 0.09]]) circle(x + a * r, y + b * r, c * r, '#c9cddb');
}

// ---------- The beach: one map of heights, flooded to a level ----------
const CELL = 10, TOP = 650, NX = 109, NY = 92;
const PROFILE = [[600, -0.7], [800, 0], [950, 0.3], [1170, 0.22], [1260, 0.36], [1480, 1.05], [1700, 1.6]];
function ramp(y) {
  let i = 0;
  while (i < PROFILE.length - 2 && y > PROFILE[i + 1][0]) i++;
  const [a, p] = PROFILE[i], [b, q] = PROFILE[i + 1];
  return p + (q - p) * (y - a) / (b - a);
}
const HEIGHT = Array.from({ length: NY }, (_, j) => Array.from({ length: NX }, (_, i) => {
  const x = i * CELL, u = (x - 540) / 540, y = TOP + j * CELL + 13 * Math.sin(x / 130 + j * 0.05) + 5 * Math.sin(x / 53);
  let h = 0;
  for (let k = -4; k <= 4; k++) h += ramp(y + k * 10) / 9;
  return h + 0.47 * Math.exp(-((u / 0.62) ** 2) - ((y - 955) / 105) ** 2) - 0.17 * u * u * Math.exp(-(((y - 1160) / 110) ** 2));
}));
function flood(level, fill) {
  const p = new Path2D();
  for (let j = 0; j < NY - 1; j++) {
    let run = -1;
    const y = TOP + j * CELL;
    for (let i = 0; i < NX; i++) {
      const c = i < NX - 1 ? [[i, j], [i + 1, j], [i + 1, j + 1], [i, j + 1]].map(([a, b]) => [a * CELL, TOP + b * CELL, HEIGHT[b][a] - level]) : [];
      const wet = c.filter((v) => v[2] < 0).length;
      if (wet === 4) { if (run < 0) run = i; continue; }
      if (run >= 0) { p.rect(run * CELL, y, (i - run) * CELL, CELL); run = -1; }
      if (!wet) continue;
      const pts = [];
      c.forEach((a, k) => {
        const b = c[(k + 1) % 4];
        if (a[2] < 0) pts.push(a);
        if ((a[2] < 0) !== (b[2] < 0)) { const f = a[2] / (a[2] - b[2]); pts.push([lerp(a[0], b[0], f), lerp(a[1], b[1], f)]); }
      });
      pts.forEach((v, k) => (k ? p.lineTo(v[0], v[1]) : p.moveTo(v[0], v[1])));
      p.closePath();
    }
  }
  ctx.fillStyle = fill;
  ctx.fill(p);
}
function wavy(y, edge, fill, amp = 9) {
  const pts = [[0, edge]];
  for (let x = 0; x <= W; x += 10) pts.push([x, y + amp * Math.sin(x / 45 + t * 1.2)]);
  path([...pts, [W, edge]], { fill, closed: true });
}
function beach(level, withMoon) {
  level += 0.008 * Math.sin(t * 2.6);
  rect(0, 400, W, 260, { fill: ['#4f97dc', '#cdeefa'] });
  if (withMoon) moon(820, 548, 66);
  for (const [x, y, s] of [[190, 570, 1], [500, 525, 0.7]]) group({ x: x + Math.sin(t / 3) * 20, y, scale: s }, () => {
    rect(-100, 0, 200, 42, { fill: WHITE, radius: 21 }); circle(-28, 2, 36, WHITE); circle(26, 8, 28, WHITE);
  });
  rect(0, TOP, W, H, SAND);
  for (let i = 0; i < 70; i++) ellipse(rand(i, 1) * W, 820 + rand(i, 2) * 1100, 5, 3, '#e5bb69');
  flood(Math.max(level + 0.08, 0.29), '#e8c073');
  flood(level + 0.025, WHITE);
  flood(level, '#74dfe2');
  flood(level - 0.07, linear(0, TOP, 0, 1250, [DEEP, SEA]));
  for (let i = 0; i < 46; i++) {
    const x = 50 + rand(i, 5) * 980, y = 680 + rand(i, 6) * 680;
    const d = level - HEIGHT[Math.round((y - TOP) / CELL)][Math.round(x / CELL)];
    if (d > 0.16) group({ x: x + Math.sin(t * 1.5 + i) * 9, y }, () => path('M-26 0Q-13 11 0 0Q13 11 26 0', { stroke: WHITE, width: 4, cap: 'round', alpha: remap(d, 0.16, 0.3, 0, 0.55) }));
  }
  wavy(430, 0, NAVY);
  for (let i = 0; i < 9; i++) group({ x: 40 + i * 128 + rand(i, 8) * 40, y: 1810 + rand(i, 9) * 90 }, () => {
    for (let k = -2; k <= 2; k++) path(`M${k * 5} 0Q${k * 8} -40 ${k * 21 + Math.sin(t * 2 + i) * 5} ${-76 + Math.abs(k) * 12}`, { stroke: '#8fa653', width: 7, cap: 'round' });
  });
}
const homeHut = () => hut(190, 1660, 1.1);

function opening() {
  const p = span('start', 'beat 2') * 1.55 + 0.38;
  beach(0.47 - 0.44 * Math.cos(p * TAU - 0.9), true);
  homeHut();
  family(680, 1680, 1.15);
  const end = at('beat 2');
  tag('High tide 1', 300, 735, { size: 58, show: cue(end * 0.12, 0.25) });
  tag('High tide 2', 780, 735, { size: 58, show: cue(end * 0.68, 0.25) });
}

function danger() {
  const a = at('A big tide'), b = at('Any tide');
  beach(track(0.3, [a, -0.06, 0.9], [a + 1.9, 0.15, b - a - 1.9], [b, 0.45, 1.4]));
  const out = cue(a + 0.2, 1.7), cut = cue(b + 1, 0.3);
  const y = lerp(1500, 985, out);
  if (out > 0.2) line(540, 1560, 540, y + 30, { stroke: mix('#96703a', RED, cut), width: 13, dash: [2, 28], cap: 'round' });
  homeHut();
  family(540, y, lerp(1.05, 0.82, out), out > 0 && out < 1 ? 1 : 0, cut);
  if (t >= b) {
    for (const k of [-1, 1]) arrow([[540 + k * 480, 1165], [540 + k * 130, 1175]], { color: NAVY, width: 18, draw: cue(b, 0.9) });
    group({ x: 540, y: 1175, scale: pop(b + 1) }, () => {
      circle(0, 0, 62, { fill: RED, stroke: WHITE, width: 8 });
      for (const k of [-1, 1]) line(-24, -24 * k, 24, 24 * k, { stroke: WHITE, width: 15, cap: 'round' });
    });
    tag('Cut off', 740, 1350, { fill: RED, color: WHITE, size: 62, show: cut });
  } else if (t > a + 1.9) {
    for (const x of [130, 950]) arrow([[x, 720], [x, 900]], { color: NAVY, width: 18, draw: cue(a + 1.9, 0.5) });
  }
}

function table() {
  beach(0.25);
  group({ y: 70 * (1 - cue('So check', 0.4)) }, () => {
    for (const x of [370, 900]) rect(x - 16, 1250, 32, 200, { fill: '#a9713e', radius: 6 });
    rect(100, 480, 880, 840, { fill: CREAM, stroke: NAVY, width: 12, radius: 36 });
    text('Tide table: today', 540, 570, { size: 80, weight: 900, color: NAVY });
    text('Example times only', 540, 652, { size: 42, weight: 700, color: '#5a6480' });
    const lit = cue('Look up', 0.35);
    if (lit > 0) rect(128, 820, 824 * lit, 116, { fill: GOLD, radius: 22 });
    [['High tide', '04:50'], ['Low tide', '11:00'], ['High tide', '17:15'], ['Low tide', '23:25']].forEach(([d, h], i) => {
      const y = 760 + i * 118, o = { size: i === 1 ? 66 + 10 * lit : 66, weight: 800, color: i === 1 ? NAVY : mix(NAVY, '#737b92', lit) };
      text(d, 165, y, { ...o, align: 'left' });
      text(h, 915, y, { ...o, align: 'right' });
    });
    line(140, 1185, 940, 1185, { stroke: '#d9cfb4', width: 4 });
    text('About 50 minutes later each day', 540, 1248, { size: 48, weight: 800, color: '#0d6f99' });
  });
  homeHut();
  family(650, 1690, 1.15);
}

function headBack() {
  const p = span('Head back', 'beat 7'), q = remap(p, 0.03, 0.85, 0, 1), y = lerp(990, 1540, q);
  beach(lerp(0.04, -0.08, p));
  arrow([[540, y + 35], [540, 1720]], { color: GREEN, width: 22 });
  homeHut();
  family(540, y, lerp(0.82, 1.05, q), q < 1 ? 1 : 0);
  tag('Low tide at 11:00?\nHead back well before.', 610, 545, { size: 48, fill: GOLD });
  tag('Sea still going out', 540, 700, { size: 46 });
  for (const x of [130, 950]) arrow([[x, 810 - p * 20], [x, 690 - p * 20]], { color: WHITE, width: 15 });
}

// ---------- Space ----------
function sky() {
  backdrop(NAVY, '#0a1735');
  for (let i = 0; i < 70; i++) circle(rand(i, 1) * W, 450 + rand(i, 2) * 1470, 1.5 + rand(i, 3) * 2, alpha(WHITE, 0.3 + 0.2 * Math.sin(t * 2 + i)));
}
// The sea is two half ellipses, with the long axis at the given angle.
function seaShape(x, y, near, far, side, angle) {
  return Array.from({ length: 120 }, (_, i) => {
    const a = i / 120 * TAU, u = Math.cos(a) * (Math.cos(a) > 0 ? near : far), v = Math.sin(a) * side;
    return [x + u * Math.cos(angle) - v * Math.sin(angle), y + u * Math.sin(angle) + v * Math.cos(angle)];
  });
}
function earth(x, y, r, turn) {
  group({ x, y, rotate: turn }, () => globe(0, 0, r, { lon: -90, lat: 90, lit: 1, night: 0 }));
  circle(x, y, r, { stroke: NAVY, width: 4 });
}
const scaleNote = (y) => text('Not to scale', 75, y, { size: 32, weight: 600, color: '#a9b7d6', align: 'left' });
const WATER = { fill: SEA, stroke: '#c6f7fa', width: 5, closed: true };

function bulges() {
  sky();
  const R = 250, left = at('That sea is left');
  const one = cue('So the water', 1), two = cue(left, 1.3);
  const X = 540, Y = 1270 - 60 * two;
  glow(X, 530, 170, WHITE, 0.22);
  moon(X, 530, 80);
  path(seaShape(X, Y, R + 55 + 80 * one, R + 55 + 80 * two, R + 55 - 16 * (one + two), -PI / 2), WATER);
  earth(X, Y, R, -t * 0.03);
  scaleNote(470);
  text('Moon', 645, 530, { size: 50, weight: 800, align: 'left' });
  const pull = (y, len, show) => {
    if (show <= 0) return;
    const tip = y - lerp(48, len, show);
    path([[X - 12, y], [X - 12, tip + 44], [X - 34, tip + 44], [X, tip], [X + 34, tip + 44], [X + 12, tip + 44], [X + 12, y]], { fill: WHITE, stroke: NAVY, width: 5, closed: true });
  };
  pull(Y - R - 28, 270, cue('beat 2', 0.6, 0.3));
  pull(Y + 30, 165, cue('It pulls the Earth', 0.5));
  pull(Y + R + 48 + 58 * two, 88, cue('and the far sea', 0.4));
  tag('Sea', 200, 890, { to: [362, 1056], show: during('beat 2', 'So the water') });
  tag('Strongest pull', 780, 800, { show: during(at('beat 2') + 0.5, left) });
  tag('Less pull', 190, 930, { to: [515, 1220], show: during('It pulls the Earth', left) });
  tag('Least pull', 850, 1580, { to: [575, 1550], show: during('and the far sea', left) });
  const water = { fill: SEA, size: 52 };
  tag('Bulge 1', 230, 810, { ...water, to: [450, 935], show: Math.max(during('So the water', 'It pulls the Earth'), cue(left + 0.6, 0.3)) });
  tag('Bulge 2', 200, 1575, { ...water, to: [450, 1510], show: cue(left + 0.8, 0.3) });
}

// The globe and the beach below it take their water from the same angle.
function turning() {
  sky();
  const X = 540, Y = 965, R = 185, b = at('beat 3'), c = at('So you get');
  const angle = track(0, [b + 0.5, -PI / 2, 1.1], [b + 2.3, -PI, 1], [c + 0.4, -1.5 * PI, 1.1]);
  const high = Math.sin(angle) ** 2;
  moon(X, 520, 66);
  scaleNote(470);
  path(seaShape(X, Y, R + 110, R + 110, R + 22, -PI / 2), WATER);
  earth(X, Y, R, angle);
  arrow(Array.from({ length: 30 }, (_, i) => { const a = angle - 0.5 - i / 29 * 1.3; return [X + Math.cos(a) * 135, Y + Math.sin(a) * 135]; }), { color: WHITE, width: 12 });
  group({ x: X + Math.cos(angle) * (R - 38), y: Y + Math.sin(angle) * (R - 38) }, () => {
    circle(0, 0, 56, { fill: SAND, stroke: RED, width: 7 });
    hut(0, 36, 0.31);
  });
  tag('Your beach', 870, 800, { to: [735, 930], show: during(b - 0.3, b + 0.9) });
  tag('High tide 1', 835, 670, { fill: SEA, size: 52, to: [590, 735], show: cue(b + 1.3, 0.3) });
  tag('Low tide', 195, 965, { size: 44, show: cue(b + 2.9, 0.3) });
  tag('Low tide', 885, 965, { size: 44, show: cue(b + 2.9, 0.3) });
  tag('High tide 2', 835, 1255, { fill: SEA, size: 52, to: [590, 1200], show: cue(c + 1.2, 0.3) });
  rect(0, 1335, W, 600, { fill: ['#a5dcf5', '#e3f6fc'] });
  wavy(lerp(1790, 1575, high), H, SEA, 7);
  path('M0 1920V1880C380 1860 560 1620 800 1545H1080V1920Z', SAND);
  hut(915, 1545, 0.7);
  text('Your beach', 80, 1405, { size: 46, weight: 800, color: NAVY, align: 'left' });
  text(high > 0.8 ? 'High tide' : high < 0.2 ? 'Low tide' : angle < -PI / 2 && angle > -PI ? 'Going out' : 'Coming in', 80, 1485, { size: 76, weight: 900, color: NAVY, align: 'left' });
}

const phaseTag = (name, x, y, show) => tag(name, x, y, { fill: '#33497c', color: WHITE, size: 46, show });
function sunAndMoon() {
  sky();
  const X = 540, Y = 955, R = 155, ORBIT = 415;
  const s = at('beat 4'), f = at('Near full'), n = at('They line up again'), h = at('At half Moon');
  const m = track(0, [f - 0.1, -PI / 2, 0.7], [n - 0.1, -1.5 * PI, 0.9], [h - 0.1, -TAU, 0.7]);
  glow(X, 2150, 850, GOLD, 0.3);
  for (let i = 0; i < 56; i++) {
    const a = i / 56 * TAU + t * 0.03;
    line(X + Math.cos(a) * 630, 2150 + Math.sin(a) * 630, X + Math.cos(a) * 654, 2150 + Math.sin(a) * 654, { stroke: GOLD, width: 11, cap: 'round' });
  }
  circle(X, 2150, 610, GOLD);
  text('Sun', X, 1586, { size: 54, weight: 900, color: NAVY });
  circle(X, Y, ORBIT, { stroke: alpha(WHITE, 0.18), width: 3 });
  const lined = Math.max(during(f + 0.5, n), during(n + 0.7, h));
  if (lined > 0) line(X, 1490, X, 560, { stroke: WHITE, width: 5, dash: [14, 14], alpha: 0.8 * lined });
  // The Sun's bulges, half the Moon's, are laid on top of them.
  const A = R + 125, B = R + 22, S = 51 * cue(s + 0.2, 0.9);
  const ring = (extra) => Array.from({ length: 160 }, (_, i) => {
    const a = i / 160 * TAU, r = A * B / Math.hypot(B * Math.cos(a - m), A * Math.sin(a - m)) + extra * Math.sin(a) ** 4;
    return [X + Math.cos(a) * r, Y + Math.sin(a) * r];
  });
  path(ring(S), { fill: '#a5ecf3', stroke: GOLD, width: 5, closed: true });
  path(ring(0), { fill: SEA, closed: true });
  earth(X, Y, R, -t * 0.3);
  const mx = X + Math.cos(m) * ORBIT, my = Y + Math.sin(m) * ORBIT;
  moon(mx, my, 52);
  // The Moon is shaded as it looks from the beach.
  path(Array.from({ length: 60 }, (_, i) => { const a = i / 60 * TAU, v = Math.sin(a); return [mx + 52 * Math.cos(a), my + 52 * v * (v < 0 ? 1 : Math.sin(m))]; }), { fill: alpha('#101c3c', 0.93), closed: true });
  circle(mx, my, 52, { stroke: '#dfe4f2', width: 4 });
  text('Moon as seen\nfrom Earth', 75, 1440, { size: 32, weight: 600, color: '#a9b7d6', align: 'left' });
  tag("Sun's bulges", 330, 610, { fill: GOLD, to: [520, 752], show: during(s + 0.5, f) });
  tag("Moon's bulges", 260, 1260, { fill: SEA, to: [320, 985], show: during(s + 0.5, f) });
  phaseTag('Moon', 925, 1070, during(s, f - 0.1));
  phaseTag('Full Moon', 755, 540, during(f + 0.4, n));
  phaseTag('New Moon', 760, 1370, during(n + 0.6, h));
  phaseTag('Half\nMoon', 925, 1100, cue(h + 0.5, 0.3));
  tag('Bigger tides', 230, 640, { size: 52, to: [490, 665], show: Math.max(during(f + 0.7, n), during(n + 0.8, h)) });
  tag('Smaller tides', 250, 640, { size: 52, to: [315, 900], show: cue(h + 0.6, 0.3) });
  scaleNote(470);
}

// Your beach from the side, twice, on one scale. The water rises to high tide and stays.
function compare(s) {
  backdrop(NAVY, NAVY);
  const rise = -Math.cos(PI * remap(s, 0.3, 1.5, 0, 1));
  [['Bigger: spring tide', 135], ['Smaller: neap tide', 52]].forEach(([title, amp], i) => group({ x: 70, y: 450 + i * 600 }, () => {
    const box = rect(0, 0, 940, 565, { fill: CREAM, radius: 36 }), mid = 365;
    group({ clip: box }, () => {
      wavy(mid - amp * rise, 600, SEA, 4);
      for (const k of [-1, 1]) line(0, mid + k * amp, 800, mid + k * amp, { stroke: NAVY, width: 4, dash: [14, 12] });
      path('M250 570C500 540 600 290 730 205H940V570Z', '#ecc069');
      hut(835, 203, 0.62);
      for (const k of [-1, 1]) arrow([[280, mid], [280, mid + k * amp]], { color: NAVY, width: 8 });
    });
    text(title, 40, 75, { size: 66, weight: 900, color: NAVY, align: 'left' });
    text('High', 40, mid - amp - 36, { size: 48, weight: 800, color: NAVY, align: 'left' });
    text('Low', 40, mid + amp + 33, { size: 48, weight: 800, color: NAVY, align: 'left' });
  }));
}

// ---------- The closing card ----------
function card() {
  backdrop(NAVY, NAVY);
  wavy(1440, H, SEA, 10);
  wavy(1550, H, WHITE, 7);
  wavy(1564, H, SAND, 7);
  text('Ask for tide times\nat the *tourist office*', 540, 1270, { size: 60, weight: 800 });
  hut(230, 1770, 1.05);
  family(700, 1780, 1.15);
  ["Check today's\nlow tide time", 'Head back\nbefore low tide'].forEach((s, i) => {
    group({ x: 540, y: 620 + i * 350 }, () => {
      rect(-460, -155, 920, 310, { fill: CREAM, radius: 40 });
      circle(-385, 0, 46, NAVY);
      text(String(i + 1), -385, 0, { size: 58, weight: 900 });
      text(s, -70, 0, { size: 66, weight: 900, color: NAVY, align: 'left' });
      group({ x: -205, scale: 1 + 0.1 * Math.sin(PI * cue(at('beat 7') + 0.3 + i * 0.7, 0.6)) }, () => {
        if (i === 0) {
          rect(-85, -95, 170, 190, { fill: WHITE, stroke: NAVY, width: 9, radius: 16 });
          path('M-60 -56Q-45 -76 -30 -56T0 -56T30 -56T60 -56', { stroke: DEEP, width: 9, cap: 'round' });
          rect(-72, -26, 144, 38, { fill: GOLD, radius: 8 });
          for (const y of [-7, 32, 66]) for (const [a, b] of [[-56, -4], [24, 56]]) line(a, y, b, y, { stroke: NAVY, width: 9, cap: 'round' });
        } else {
          hut(0, 55, 0.62);
          arrow([[85, 98], [-75, 98]], { color: GREEN, width: 13 });
        }
      });
    });
  });
}

export function caption(words) {
  text(words, W / 2, 285, { size: 76, weight: 900, width: SAFE.w });
}

export const shots = [
  { draw: opening },
  { from: 'beat 2', draw: bulges },
  { from: 'beat 3', draw: turning },
  { from: 'beat 4', draw: sunAndMoon },
  { from: 'Bigger tides rise', draw: compare },
  { from: 'beat 5', draw: danger },
  { from: 'beat 6', draw: table },
  { from: 'Head back', draw: headBack },
  { from: 'beat 7', draw: card },
];
