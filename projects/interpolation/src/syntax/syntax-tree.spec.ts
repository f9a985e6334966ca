import { createSnippetParsers } from '../escaping/escape-modes';
import { createBlockService } from '../testing/create-service';
import { SnippetNode, getDelimitedNodes, getTextNodes } from './syntax-tree';

function parse(text: string, escape: 'none' | 'html' = 'none') {
  const { config } = createBlockService().binder;
  return createSnippetParsers(config)[escape](text, { config, parses: () => true });
}

/** Writes each node as its type and offsets. A block has one list for each branch. */
function outline(nodes: readonly SnippetNode[]): unknown[] {
  return nodes.map((node) => {
    if (node.type !== 'block') return `${node.type} ${node.start}-${node.end}`;
    return node.branches.map(({ tag, children }) => [tag.name, ...outline(children)]);
  });
}

/** The errors on the tags of a snippet, each as its code and the offset of its tag. */
function tagErrors(text: string) {
  return getDelimitedNodes(parse(text)).flatMap((node) =>
    node.type === 'tag' && node.error ? [`${node.error.code} at ${node.start}`] : [],
  );
}

describe('the syntax tree', () => {
  describe('of a valid snippet', () => {
    it('has a text node on both sides of each placeholder, even if the text is empty', () => {
      expect(outline(parse('Hi {{ a }}{{ b }}').nodes)).toEqual([
        'text 0-3',
        'placeholder 3-10',
        'text 10-10',
        'placeholder 10-17',
        'text 17-17',
      ]);
    });

    it('nests blocks, with one branch for each opening or middle tag', () => {
      const text =
        '{% for x in xs %}{% if x %}a{% elif y %}{{ y }}{% endif %}{% else %}b{% endfor %}';
      const condition = [
        ['if', 'text 27-28'],
        ['elsif', 'text 40-40', 'placeholder 40-47', 'text 47-47'],
      ];
      expect(outline(parse(text).nodes)).toEqual([
        'text 0-0',
        [
          ['for', 'text 17-17', condition, 'text 58-58'],
          ['else', 'text 68-69'],
        ],
        'text 81-81',
      ]);
      expect(tagErrors(text)).toEqual([]);
    });

    it('does not look for placeholders inside a comment', () => {
      expect(outline(parse('{% comment %}{{ a }}{% endcomment %}').nodes)).toEqual([
        'text 0-0',
        [['comment', 'text 13-20']],
        'text 36-36',
      ]);
    });

    it('lists its nodes in the order of the text, and they cover all of it', () => {
      const text = 'A{% if a %}B{{ b }}C{% endif %}D';
      const tree = parse(text);
      const source = ({ start, end }) => text.slice(start, end);
      expect(getDelimitedNodes(tree).map(source)).toEqual(['{% if a %}', '{{ b }}', '{% endif %}']);
      expect(getTextNodes(tree).map(source)).toEqual(['A', 'B', 'C', 'D']);
    });

    it('keeps the offsets of the stored HTML when an editor has put markup in a placeholder', () => {
      const [placeholder] = getDelimitedNodes(parse('<p>{{ <b>a</b>&amp;&amp;b }}</p>', 'html'));
      expect(placeholder).toEqual(
        jasmine.objectContaining({
          start: 3,
          innerStart: 5,
          innerEnd: 26,
          end: 28,
          inner: ' a&&b ',
        }),
      );
    });
  });

  describe('of a half-typed snippet', () => {
    it('keeps a start marker without an end marker as text', () => {
      const { nodes, unclosedMarkers } = parse('{{ a }} {{ cu');
      expect(outline(nodes)).toEqual(['text 0-0', 'placeholder 0-7', 'text 7-13']);
      expect(unclosedMarkers).toEqual([{ start: 8, end: 10 }]);
    });

    it('extends a block without an end tag to the end of the text', () => {
      const text = '{% if a %}x{{ b }}';
      expect(outline(parse(text).nodes)).toEqual([
        'text 0-0',
        [['if', 'text 10-11', 'placeholder 11-18', 'text 18-18']],
      ]);
      expect(tagErrors(text)).toEqual(['syntax at 0']);
    });

    it('has a node outside any block for the start marker of a tag that is not closed', () => {
      const text = 'a {% if cu';
      expect(outline(parse(text).nodes)).toEqual(['text 0-2', 'tag 2-4', 'text 4-10']);
      expect(tagErrors(text)).toEqual(['syntax at 2']);
    });

    it('has nodes outside any block for an unknown tag and for an end tag without a block', () => {
      const text = '{% fi a %}{{ b }}{% endif %}';
      expect(outline(parse(text).nodes)).toEqual([
        'text 0-0',
        'tag 0-10',
        'text 10-10',
        'placeholder 10-17',
        'text 17-17',
        'tag 17-28',
        'text 28-28',
      ]);
      expect(tagErrors(text)).toEqual(['unsupported at 0', 'syntax at 17']);
    });
  });
});
