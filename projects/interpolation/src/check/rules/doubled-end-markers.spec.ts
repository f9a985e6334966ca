import { withDelimiters } from '../../public-api';
import { createBlockService, createService, formatDiagnostic } from '../../testing/create-service';

describe('A doubled end marker', () => {
  for (const [text, excerpt, suggestion] of [
    ['Hi {{ name }} }}, thanks', '{{ name }} }}', '{{ name }}'],
    ['Hi {{ name }}}}', '{{ name }}}}', '{{ name }}'],
    ['{% if a %} %}y{% endif %}', '{% if a %} %}', '{% if a %}'],
  ]) {
    it(`is reported in ${text}`, () => {
      const diagnostics = createBlockService().check(text);
      expect(diagnostics.map((each) => [formatDiagnostic(text, each), each.suggestion])).toEqual([
        [`suspicious: ${excerpt}`, suggestion],
      ]);
    });
  }

  it('is not seen in the braces of JSON, in an escaped marker or on another line', () => {
    for (const text of [
      'Send {"a":{"id":{{ id }}}} to us',
      '{"a": {"b": {{ b }}, "id": {{ id }} }}',
      '{{ a }} \\}\\}',
      '{{ a }}\n}}',
    ]) {
      expect(createService().check(text)).withContext(text).toEqual([]);
    }
  });

  it('follows the delimiters', () => {
    const [{ code, end }] = createService(withDelimiters('[[', ']]')).check('[[ a ]] ]]');
    expect([code, end]).toEqual(['suspicious', 10]);
  });
});
