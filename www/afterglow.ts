// The one script that a page needs.

import { AfterglowExhibit } from './exhibit/element.ts';

if (!customElements.get('afterglow-exhibit')) customElements.define('afterglow-exhibit', AfterglowExhibit);

export { AfterglowExhibit };
