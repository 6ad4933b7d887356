import { expect, it } from 'vitest';
import { hashText } from '../../src-main/models/hashing.ts';
import { FormTable } from '../../src-main/tagging/form-table.ts';

function numbered(table, forms, first) {
  table.fetch(forms.map((form) => ({ form })));
  return forms.map((form, index) => table.valueOf(form, index, first + index));
}

it('forms keep their values as the table grows', () => {
  const table = new FormTable();
  const forms = Array.from({ length: 20_000 }, (_, at) => `${'ğ😀'.repeat(at % 4)}${at}`);
  const values = forms.map((_, at) => at);
  expect(numbered(table, forms, 0)).toEqual(values);
  expect(numbered(table, forms, forms.length)).toEqual(values);
});

it('forms with one hash are told apart', () => {
  const [one, other] = ['declinate', 'macallums'];
  expect(hashText(one)).toBe(hashText(other));
  expect(numbered(new FormTable(), [one, other, other, one], 0)).toEqual([0, 1, 1, 0]);
});
