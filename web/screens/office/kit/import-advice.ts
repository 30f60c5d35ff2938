import {
  columnAdvice,
  DECIMAL_MARK_ADVICE,
  ENCODING_ADVICE,
  MEASURES_ADVICE,
  TAX_ADVICE,
} from '../../../../domain/import-advice.js';
import type { Phrase } from '../../../../domain/language/phrase.js';
import { patternOf } from '../../../../domain/language/stored.js';
import { t } from '../../../shared/words/translate.js';

const anyWordingOf = ({ key }: Phrase): RegExp => new RegExp(patternOf(t({ key })));

/** Rewords an importer's advice for the office. */
export function forOwners(text: string): string {
  const where = t('under "How the file is read"');
  return text
    .replace(anyWordingOf(ENCODING_ADVICE), t('choose its alphabet on this page'))
    .replace(anyWordingOf(TAX_ADVICE), t('say so {where}', { where }))
    .replace(anyWordingOf(MEASURES_ADVICE), t('say which {where}', { where }))
    .replace(anyWordingOf(columnAdvice('', '')), t('choose it {where}', { where }))
    .replace(
      anyWordingOf(DECIMAL_MARK_ADVICE),
      t('say which mark is for decimals {where}', { where }),
    );
}
