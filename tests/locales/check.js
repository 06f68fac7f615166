// Lists each phrase that a language lacks, has left over, or gives other values or marks than the English does.
// It checks the museum's own languages, or else the Fluent files that are named: node tests/locales/check.js it.ftl

import { FluentResource } from '@fluent/bundle';
import { readFileSync } from 'node:fs';
import { filesOf, joined, translations } from '../../www/build/phrase-files.js';

const MAY_STAY_ENGLISH = ['editor-help.ftl'];
const MARKS = /<\/?(?:store|word|beam|glow|pen|computer)>/g;

/** Every value and mark in a part of a parsed phrase. A value that only picks a variant counts too. */
function signsIn(part) {
  if (typeof part === 'string') return part.match(MARKS) ?? [];
  if (part?.type === 'var') return [`$${part.name}`];
  return Object.values(part ?? {}).flatMap(signsIn);
}

function phrasesOf(fluent) {
  const signs = (value) => [...new Set(signsIn(value))].sort().join(' ') || 'no values';
  return new Map(new FluentResource(fluent).body.map(({ id, value }) => [id, signs(value)]));
}

function faultsOf(fluent) {
  const phrases = phrasesOf(fluent);
  const faults = [];
  for (const [file, english] of filesOf('en')) {
    for (const [id, wanted] of phrasesOf(english)) {
      const found = phrases.get(id);
      phrases.delete(id);
      if (found === undefined && !MAY_STAY_ENGLISH.includes(file))
        faults.push(`${id}, of ${file}, is missing or broken`);
      if (found !== undefined && found !== wanted) faults.push(`${id} has ${found}, where the English has ${wanted}`);
    }
  }
  return [...faults, ...[...phrases.keys()].map((id) => `${id} is not in the English`)];
}

const files = process.argv.slice(2).map((file) => [file, readFileSync(file, 'utf8')]);
const languages = files.length > 0 ? files : translations().map((code) => [`www/locales/${code}`, joined(code)]);
const faults = languages.flatMap(([name, fluent]) => faultsOf(fluent).map((fault) => `${name}: ${fault}`));
for (const fault of faults) console.error(fault);
process.exitCode = faults.length > 0 ? 1 : 0;
