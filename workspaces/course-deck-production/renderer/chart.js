/** The options of pptxgenjs for a chart: values on the data itself, and no more lines than it needs. */
export function chartOptions({ type, series, format, stressed }, palette) {
  // It cannot give a single bar a colour of the theme, so charts take colour codes.
  const colour = (name) => palette[name];
  const [single, bars] = [series.length === 1, type === 'bar'];
  const valuesOnData = single || (bars && series.length * stressed.length <= 12);
  const all = series.flatMap(({ values }) => values);
  const [least, most] = [Math.min(...all), Math.max(0, ...all)];
  const byRow = single && bars && stressed.includes(true);
  const colours = byRow ? stressed.map((on) => (on ? 'accent' : 'quiet')) : ['heading', 'accent', 'quiet'];
  const letters = (part, size, name = 'text') => ({
    [`${part}FontFace`]: '+mn-lt',
    [`${part}FontSize`]: size,
    [`${part}Color`]: colour(name),
  });
  return {
    altText: series
      .map(({ name, labels, values }) => `${name}: ${labels.map((label, at) => `${label} ${values[at]}`).join(', ')}`)
      .join('. '),
    // With more colours than series, pptxgenjs gives each bar its own.
    chartColors: (byRow ? colours : colours.slice(0, series.length)).map(colour),
    ...(bars ? { barDir: 'bar', barGapWidthPct: 45, catAxisOrientation: 'maxMin' } : { lineSize: 3 }),
    // Below zero, a bar needs room for its value.
    ...(bars ? { valAxisMinVal: least < 0 ? least - (most - least) / 3 : 0 } : {}),
    lineDataSymbolSize: 9,
    showTitle: single,
    title: series[0].name,
    showLegend: !single,
    legendPos: 't',
    showValue: valuesOnData,
    dataLabelPosition: bars ? 'outEnd' : 't',
    dataLabelFormatCode: format,
    dataLabelFontBold: true,
    valAxisHidden: valuesOnData,
    valAxisLineShow: false,
    valAxisLabelFormatCode: format,
    valGridLine: valuesOnData ? { style: 'none' } : { color: colour('rule'), size: 0.5 },
    catAxisLineColor: colour('rule'),
    catAxisLabelPos: 'low',
    catAxisMajorTickMark: 'none',
    ...letters('title', 18, 'muted'),
    ...letters('legend', 16),
    ...letters('dataLabel', 18),
    ...letters('catAxisLabel', bars ? 18 : 16),
    ...letters('valAxisLabel', 14, 'muted'),
  };
}
