// A sentence about what the drawing shows just now.

import { say } from '../../locales/index.ts';
import type { View } from '../../types.ts';
import { meaningOf } from '../word-card.ts';
import { roughly } from './scene.ts';

export function xRayCaption({ xRay, isResting }: View): string {
  if (!xRay) return '';
  if (isResting) return say('xRay-resting');
  if (xRay.word) return say('xRay-says', { meaning: meaningOf(xRay.word.reading) });
  if (xRay.refreshHz === 0) return say('xRay-noRefresh');
  return say('xRay-rates', {
    words: roughly(xRay.wordsPerSecond / xRay.refreshHz),
    hertz: roughly(xRay.refreshHz),
  });
}
