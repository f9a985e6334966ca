import { createBlockService } from '../testing/create-service';
import { renderWithAnswers } from './answers';

describe('a loop over a question', () => {
  const LOOP = '{% for s in ask.steps %}- {{ s }}{% endfor %}';
  const render = (text, answers = {}) =>
    renderWithAnswers(createBlockService().compile(text), {}, new Map(Object.entries(answers)))
      .parts.map((part) => (part.type === 'missing' ? `[${part.paths}]` : part.text))
      .join('');

  it('leaves a gap in the place of its items if the answer is missing or empty', () => {
    expect(render(LOOP)).toBe('- [ask.steps]');
    expect(render(LOOP, { 'ask.steps': [] })).toBe('- [ask.steps]');
    expect(render(LOOP, { 'ask.steps': ['a', 'b'] })).toBe('- a- b');
  });

  it('leaves a gap even if it does not print its items', () => {
    expect(render('{% for s in ask.steps %}x{% endfor %}')).toBe('x[ask.steps]');
  });

  it('leaves no gap if it has an else, or if a condition tests the question', () => {
    expect(render('{% for s in ask.steps %}{{ s }}{% else %}None{% endfor %}')).toBe('None');
    expect(render(`${LOOP}{% unless ask.steps %}None{% endunless %}`)).toBe('None');
    expect(render(`{% if ask.steps.size > 0 %}Try:{% endif %}${LOOP}`)).toBe('');
  });
});
