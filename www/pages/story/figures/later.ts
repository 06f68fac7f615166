// Every figure after the first chapter's. They are fetched together, once the first one glows.

import type { Figures } from '../figure.ts';
import './diagrams.css';
import { five } from './five.ts';
import { glass } from './glass.ts';
import { list } from './list.ts';
import { pen } from './pen.ts';
import { price } from './price.ts';
import { redraw } from './redraw.ts';
import { television } from './television.ts';
import { today } from './today.ts';

export const later: Figures = { ...glass, ...redraw, ...price, ...list, ...pen, ...television, ...today, ...five };
