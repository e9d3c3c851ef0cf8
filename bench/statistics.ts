export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export const rounded = (value, digits = 2) => Number(value.toFixed(digits));

/** The median of each column of some rows. */
export const medians = (rows) =>
  Object.fromEntries(
    Object.keys(rows[0]).map((key) => [key, rounded(median(rows.map((row) => row[key])))]),
  );
