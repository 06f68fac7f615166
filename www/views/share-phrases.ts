// The phrases that Share and its clips need. They are fetched with those.

import phrases from '../locales/en/take-home.ftl?raw';
import { learn } from '../locales/index.ts';

learn(phrases);
