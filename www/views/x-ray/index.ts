// The x-ray's drawing, for any page. It needs x-ray.css, and an exhibit that has been sent `{ showXRay: true }`.

import phrases from '../../locales/en/x-ray.ftl?raw';
import { learn } from '../../locales/index.ts';

export { xRayCaption } from './caption.ts';
export { xRayDrawing } from './drawing.ts';

learn(phrases);
