import { expect, test } from 'vitest';
import { findSmallCollapses } from '../../../src/main/engine/checks/collapses';

const collapse = (inner: string) => `<div class="x collapse">${inner}</div>`;
const volumes = (html: string, weigh = false, limit = 99) =>
  findSmallCollapses(html, limit, weigh).map(({ size }) => size);

test('three paragraphs are reported and four are not', () => {
  expect(volumes(collapse('<p>a</p>'.repeat(3)), false, 6)).toEqual([6]);
  expect(volumes(collapse('<p>a</p>'.repeat(4)), false, 6)).toEqual([]);
});

test.each([
  ['only text', 0],
  ['<p>a<br>b<p>c', 5],
  ['a<br/>b', 2],
  ['<blockquote><p>a</p><p>b</p></blockquote>', 3],
  ['<ul><li>a<li>b<ol><li>c</ol></ul>', 3],
  ['<div><p>a</p></div>', 1],
  ['<div><ul><li>a<ul><li>b</ul></ul><div><ol><li>c</ol></div><li>d</div>', 3],
  ['<blockquote><ul><li>a<li>b</ul></blockquote>', 1],
  ['<!-- <p> --><script>"<p>"</script>', 1],
  ['<figure><img src=a></figure>', 6],
  ['<p><a>b</a></p>', 2],
])('%s has a volume of %i', (inner, volume) => {
  expect(volumes(collapse(inner), true)).toEqual([volume]);
});

test.each(['h1', 'h6', 'section', 'span', 'code', 'pre', 'figure', 'img', 'a'])(
  '%s exempts',
  (tag) => {
    const holding = collapse(`<b><${tag}></${tag}></b>`);
    expect(volumes(holding)).toEqual([]);
    expect(volumes(holding, true)).toHaveLength(1);
    expect(volumes(`<${tag} class=collapse></${tag}>`, true)).toEqual([]);
  },
);

test('classes count whole, on the block and around it', () => {
  expect(volumes('<div class="collapsed no-collapse"></div>')).toEqual([]);
  expect(volumes('<div class="collapse similars-append"></div>')).toEqual([]);
  const html = `<div class="backlinks-append"><div>${collapse('')}</div></div>${collapse('<br>')}`;
  expect(volumes(html, true)).toEqual([2]);
});

test('nested and unclosed blocks have their own lines and excerpts', () => {
  const html = '\n<DIV\nCLASS="collapse">a &amp; <b>b</b>c\n<div class=collapse><p>d</p><p>e';
  expect(findSmallCollapses(html, 6, false)).toMatchObject([
    { line: 4, size: 4, excerpt: 'd e' },
    { line: 2, size: 3, excerpt: 'a & bc d e' },
  ]);
});
