import { existsSync, readFileSync } from 'node:fs';
import { validateWorkflow } from '@action-validator/core';
import Ajv from 'ajv';
import builderSchema from 'app-builder-lib/scheme.json';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

const workflow = readFileSync('.github/workflows/release.yml', 'utf8');
const builder = parse(readFileSync('electron-builder.yml', 'utf8'));

test("the release workflow fits GitHub's schema, and a misspelt one does not", () => {
  expect(validateWorkflow(workflow).errors).toEqual([]);
  expect(validateWorkflow(workflow.replace('runs-on', 'run-on')).errors).not.toEqual([]);
});

test("the builder's configuration fits its schema, and a misspelt one does not", () => {
  const validate = new Ajv({
    strict: false,
    validateFormats: false,
    inlineRefs: false,
    code: { optimize: false },
  }).compile(builderSchema);
  validate(builder);
  expect(validate.errors).toBeNull();
  expect(validate({ ...builder, electronFuses: { runAsNod: false } })).toBe(false);
});

test('the scripts and assets that they name exist', () => {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const run = [...workflow.matchAll(/npm run ([\w:]+)/g)].map(([, name]) => name);
  expect(Object.keys(scripts)).toEqual(expect.arrayContaining(run));
  const files = (workflow + JSON.stringify(builder)).match(/(scripts|assets)\/[\w.-]+/g);
  expect(files.filter((file) => !existsSync(file))).toEqual([]);
});
