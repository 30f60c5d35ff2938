import type { Translate } from '../language/phrase.js';
import { inverted, large, plain, type PaperLine } from './printout.js';

// Not translated: "no peanuts" in several scripts, to show that the printer draws them.
const SCRIPTS = [
  'Sin cacahuetes',
  'Без арахиса',
  '不要花生',
  'ไม่ใส่ถั่ว',
  'Không đậu phộng',
  'بدون فول سوداني',
];

export function testPage(restaurant: string, columns: number, t: Translate): PaperLine[] {
  const ruler = Array.from({ length: columns }, (_, index) => (index + 1) % 10).join('');
  return [
    large(t('Test page')),
    plain(restaurant),
    null,
    plain(t('The next line should fill the paper, and not wrap:')),
    plain(ruler),
    inverted(t('A guest’s note looks like this')),
    null,
    ...SCRIPTS.map(plain),
  ];
}
