import { fold } from '../table/sheet.js';

// English, Spanish, Portuguese, French, German and Italian, in lower case and without accents.
const YES = /^(?:y|yes|true|1|x|s|si|verdadero|sim|verdadeiro|o|oui|vrai|j|ja|wahr|vero)$/;
const NO = /^(?:n|no|false|0|falso|nao|non|faux|nein|falsch)$/;
const WITHDRAWN =
  /^(?:draft|archived|inactive|deleted|discontinued|borrador|archivado|inactivo|rascunho|arquivado|inativo|brouillon|archive|inactif|entwurf|archiviert|inaktiv|bozza|archiviato|inattivo)$/;
const SHOWN =
  /^(?:visible|available|active|on sale|for sale|shown|disponible|disponivel|activo|ativo|sichtbar|verfugbar|visibile|disponibile)$/;
const HIDDEN =
  /^(?:hidden|unavailable|not available|not for sale|off|sold out|oculto|no disponible|agotado|indisponivel|indisponible|masque|ausgeblendet|nicht verfugbar|nascosto|non disponibile)$/;
const STANDARD = /^(?:regular|normal|normale|standard|estandar|padrao|default|default title)$/;

/** Undefined for a cell that says neither. */
export function readYesOrNo(text: string): boolean | undefined {
  if (YES.test(fold(text))) return true;
  return NO.test(fold(text)) ? false : undefined;
}

/** Undefined for a cell that says neither. */
export function readAvailability(text: string): boolean | undefined {
  return isHiddenBy(text) ? false : SHOWN.test(fold(text)) || readYesOrNo(text);
}

/** Whether a status says that guests cannot have a dish just now. */
export function isHiddenBy(status: string): boolean {
  return HIDDEN.test(fold(status));
}

/** Whether a status says that a dish is not on sale yet, or no longer. */
export function isWithdrawn(status: string): boolean {
  return WITHDRAWN.test(fold(status));
}

/** Whether a variant's name is what tills put for a dish that comes in one form only. */
export function isStandardVariant(name: string): boolean {
  return name === '' || STANDARD.test(fold(name));
}
