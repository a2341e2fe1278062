// Filters the findings and shows them a page at a time. A finding is [file, place, message, lines], all of it plain text.
'use strict';
const FIRST = 10, PAGE = 200;
const [form, words, severity, matches] = ['filter', 'words', 'severity', 'matches'].map(id => document.getElementById(id));
const findings = JSON.parse(document.getElementById('findings').textContent);
const number = value => value.toLocaleString(document.documentElement.lang);

const groups = [...document.querySelectorAll('details.rule')].map((element, index) => ({
  element,
  all: findings[index],
  rule: `${element.querySelector('code').textContent} ${element.querySelector('.title').textContent}`,
  body: element.querySelector('tbody'),
  button: element.querySelector('button'),
  count: element.querySelector('.count'),
  total: element.querySelector('.count').textContent,
}));

function showMore(group, count) {
  const shown = group.body.rows.length;
  for (const finding of group.matching.slice(shown, shown + count)) {
    const row = group.body.insertRow();
    for (const text of finding.slice(0, 3)) row.insertCell().textContent = text;
  }
  const rest = group.matching.length - group.body.rows.length;
  group.button.hidden = rest === 0;
  group.button.textContent = form.dataset.more.replace('#', rest > PAGE ? `${PAGE} ${form.dataset.of} ${number(rest)}` : rest);
}

function applyFilter() {
  const terms = words.value.toLowerCase().split(/\s+/).filter(Boolean);
  const holds = text => terms.every(term => text.includes(term));
  let found = 0;
  for (const group of groups) {
    if (terms.length) group.texts ??= group.all.map(finding => `${group.rule} ${finding.join(' ')}`.toLowerCase());
    group.matching = severity.value && severity.value !== group.element.dataset.severity ? []
      : terms.length ? group.all.filter((_, index) => holds(group.texts[index]))
      : group.all;
    found += group.matching.length;
    group.element.hidden = group.matching.length === 0;
    group.element.open ||= terms.length > 0 && !group.element.hidden;
    group.count.textContent = group.matching.length < group.all.length ? `${number(group.matching.length)} ${form.dataset.of} ${group.total}` : group.total;
    group.body.replaceChildren();
    showMore(group, FIRST);
  }
  matches.textContent = terms.length || severity.value ? form.dataset.found.replace('#', number(found)) : '';
  for (const section of document.querySelectorAll('section.command')) {
    section.hidden = !section.querySelector('details:not([hidden])');
  }

  // Words that name no line are about something else, and leave the table whole.
  const lines = [...document.querySelectorAll('#lines tbody tr')];
  const named = new Set(lines.filter(row => terms.some(term => row.cells[0].textContent.toLowerCase().includes(term))));
  for (const row of lines) row.hidden = named.size > 0 && !named.has(row);
}

for (const group of groups) {
  group.button.disabled = false;
  group.button.addEventListener('click', () => showMore(group, PAGE));
}
form.hidden = false;
form.addEventListener('input', applyFilter);
form.addEventListener('submit', event => event.preventDefault());

// report.html#words opens filtered, so that a link can point at one line or rule.
words.value = new URLSearchParams(`words=${location.hash.slice(1)}`).get('words');
applyFilter();
