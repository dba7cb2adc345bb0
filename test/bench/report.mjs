export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function printHead(title, ...cells) {
  console.log(`\n${title}\n`);
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

export const COLUMNS = [
  'main thread, ms a second',
  'whole browser, ms a second',
  'main thread, ms a frame',
  'whole browser, ms a frame',
  'frames a second',
  '95% of gaps under, ms',
  'canvas',
  'buffers, MB',
];

/** With a baseline, each time is followed by how many times less it is. */
export function printResult(name, result, baseline) {
  const timesOf = ({ main, cpu, fps }) => [main, cpu, main / fps, cpu / fps];
  const times = timesOf(result).map((time, i) => {
    const ratio = baseline && timesOf(baseline)[i] / time;
    const text = time.toFixed(time < 1 ? 2 : time < 20 ? 1 : 0);
    return baseline ? `${text} (${ratio.toFixed(ratio < 10 ? 1 : 0)}×)` : text;
  });
  printRow(name, ...times, result.fps.toFixed(0), result.longGap.toFixed(0), result.canvas, result.buffers.toFixed(1));
}
