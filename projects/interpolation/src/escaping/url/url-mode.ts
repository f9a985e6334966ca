import { EscapeMode } from '../layout';
import { guardUrl } from './guard-url';

/** The `url` mode, in which the whole snippet is one URL. */
export function urlMode(plain: EscapeMode): EscapeMode {
  return (text, context) => {
    const layout = plain(text, context);
    const texts = [...layout.texts];
    const site = { first: 0, written: texts, texts, isImage: false, escape: String };
    if (layout.placeholders.length) guardUrl(layout, site, context.config.limits);
    return layout;
  };
}
