import type { HessianInput, ModelData, SparseMatrix } from 'highs';
import type { Column, Program, Row } from './program';

/** HiGHS minimises ½ xᵀQx, hence the 2. */
function hessian(columns: Column[]): HessianInput | undefined {
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  columns.forEach(({ squareCost }, index) => {
    if (squareCost !== 0) {
      indices.push(index);
      values.push(2 * squareCost);
    }
    starts.push(indices.length);
  });
  return values.length > 0 ? { format: 'triangular', dimension: columns.length, starts, indices, values } : undefined;
}

export function toMatrix(rows: Row[], numCols: number): SparseMatrix {
  const starts = new Int32Array(rows.length + 1);
  rows.forEach((row, index) => {
    starts[index + 1] = starts[index] + row.terms.length;
  });
  const indices = new Int32Array(starts[rows.length]);
  const values = new Float64Array(starts[rows.length]);
  rows.forEach((row, index) => {
    row.terms.forEach(([column, coefficient], offset) => {
      indices[starts[index] + offset] = column;
      values[starts[index] + offset] = coefficient;
    });
  });
  return { format: 'csr', numCols, numRows: rows.length, starts, indices, values };
}

/** The sparse arrays that HiGHS takes. */
export function toModelData({ columns, rows }: Program, relaxed: boolean): ModelData {
  const size = { numCols: columns.length, numRows: rows.length };
  const whole = !relaxed && columns.some((column) => column.integer);
  return {
    ...size,
    colCost: columns.map((column) => column.cost),
    colLower: columns.map((column) => column.lower),
    colUpper: columns.map((column) => column.upper),
    rowLower: rows.map((row) => row.lower),
    rowUpper: rows.map((row) => row.upper),
    matrix: toMatrix(rows, columns.length),
    integrality: whole ? columns.map((column) => (column.integer ? 1 : 0)) : undefined,
    hessian: hessian(columns),
  };
}
