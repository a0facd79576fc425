import { range } from 'd3-array';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { InReport } from '../report/context';
import { DataTable } from './DataTable';

function inReport(rowCount) {
  const table = { columns: [{ label: 'Name' }], rows: range(rowCount).map((row) => [`Plant ${row}`]) };
  const view = createElement(DataTable, { label: 'Builds', table, pageRows: 10 });
  return renderToStaticMarkup(createElement(InReport, { value: true }, view));
}

test('a report prints 2,000 rows of a table, and says when there are more', () => {
  expect(inReport(2000).match(/<td/g)).toHaveLength(2000);
  expect(inReport(2000)).not.toContain('Rows 1 to');
  expect(inReport(2001)).toContain('Rows 1 to 2,000 of 2,001');
});
