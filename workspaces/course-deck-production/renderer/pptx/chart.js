import { isDark } from '../palette.js';

const TYPES = { column: 'bar', bar: 'bar', line: 'line', area: 'area', pie: 'pie', doughnut: 'doughnut' };

/** What pptxgenjs takes for a chart: values on the data itself, and no more lines than it needs. */
export function chartArguments(shape) {
  const { type, title, xTitle, labels, series, stacked, showValues, axis, plot, size, format, colours, inks } = shape;
  const [round, bars] = [['pie', 'doughnut'].includes(type), TYPES[type] === 'bar'];
  const letters = (part, points, colour) => ({
    [`${part}FontFace`]: '+mn-lt',
    [`${part}FontSize`]: points,
    [`${part}Color`]: colour,
  });
  const inside = round || (stacked && bars);
  const options = {
    altText: series
      .map(({ name, values }) => `${name}: ${labels.map((label, at) => `${label} ${values[at]}`).join(', ')}`)
      .join('. '),
    chartColors: colours,
    invertedColors: colours,
    barDir: type === 'bar' ? 'bar' : 'col',
    barGapWidthPct: 45,
    ...(stacked ? { barGrouping: 'stacked' } : {}),
    ...(type === 'bar' ? { catAxisOrientation: 'maxMin' } : {}),
    ...(type === 'area' ? { chartColorsOpacity: 70 } : {}),
    // A fixed plot lets the drawing point at a value.
    ...(round
      ? {}
      : {
          layout: {
            x: (plot.x - shape.x) / shape.w,
            y: (plot.y - shape.y) / shape.h,
            w: plot.w / shape.w,
            h: plot.h / shape.h,
          },
        }),
    valAxisMinVal: axis.min,
    valAxisMaxVal: axis.max,
    valAxisMajorUnit: axis.step,
    holeSize: 55,
    lineSize: 3.5,
    lineDataSymbol: labels.length > 14 ? 'none' : 'circle',
    lineDataSymbolSize: 9,
    showTitle: Boolean(title),
    title,
    showCatAxisTitle: Boolean(xTitle),
    catAxisTitle: xTitle,
    showLegend: shape.legend,
    legendPos: round ? 'r' : 't',
    showValue: showValues,
    showPercent: false,
    ...(inside || type === 'area' ? {} : { dataLabelPosition: bars ? 'outEnd' : 't' }),
    dataLabelFormatCode: format,
    dataLabelFontBold: true,
    valAxisHidden: showValues,
    valAxisLineShow: false,
    valAxisLabelFormatCode: format,
    valGridLine: showValues ? { style: 'none' } : { color: inks.rule, size: 0.5 },
    catAxisLineColor: inks.rule,
    catAxisLabelPos: shape.every > 1 ? 'none' : 'low',
    catAxisMajorTickMark: 'none',
    ...letters('title', 18, inks.muted),
    ...letters('catAxisTitle', size, inks.muted),
    ...letters('legend', size, inks.text),
    ...letters('dataLabel', size + 2, inside && isDark(colours[0]) ? 'FFFFFF' : inks.text),
    ...letters('catAxisLabel', size, inks.text),
    ...letters('valAxisLabel', size, inks.muted),
  };
  return [TYPES[type], series.map(({ name, values }) => ({ name, labels: [...labels], values: [...values] })), options];
}

/** Puts right what pptxgenjs writes against the schema, or has no option for. */
export function tidyChart(xml) {
  const axes = [...xml.matchAll(/<c:(?:cat|val)Ax>\s*<c:axId val="(\d+)"/g)].map(([, id]) => id);
  return xml
    .replace(/<c:axId val="(\d+)"\/>/g, (whole, id) => (axes.includes(id) ? whole : ''))
    .replace(/<c:lineChart>(?!\s*<c:grouping)/, '$&<c:grouping val="standard"/>')
    .replace(/<c:(line|area)Chart>[^]*<\/c:\1Chart>/, (chart) => chart.replace(/<c:invertIfNegative[^>]*>/g, ''))
    .replace(
      /(<c:dLbls>(?:(?!<\/c:dLbls>)[^])*<\/c:dLbls>)\s*(<c:marker>[^]*?<\/c:marker>|(?:<c:dPt>[^]*?<\/c:dPt>\s*)+)/g,
      '$2$1',
    )
    .replace(/<c:crossBetween val="\w+"/, '<c:crossBetween val="between"');
}
