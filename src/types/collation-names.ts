import { COLLATION_INVALID_NAME, condition } from "../../runtime/errors/index.js";

const LOCALES = `UNICODE af am ar ar_SAU as az be bg blo bn bo br bs bs_Cyrl ca ceb chr cs cy da de de_AUT dsb dz ee el
  en en_USA eo es et fa fa_AFG ff ff_Adlm fi fil fo fr fr_CAN fy ga gl gu ha haw he he_ISR hi hr hsb hu hy id id_IDN ig
  is it ja ka kk kk_Arab kl km kn ko kok ku ky lb lij lkt ln lo lt lv mk ml mn mr ms mt my nb nb_NOR ne nl nn no nso om
  or pa pa_Guru pa_Guru_IND pl ps pt ro ru sa se si sk sl smn sq sr sr_Cyrl sr_Cyrl_BIH sr_Cyrl_MNE sr_Cyrl_SRB sr_Latn
  sr_Latn_BIH sr_Latn_SRB st sv sw ta te th tk tn to tr ug uk ur uz vi wae wo xh yi yo zh zh_Hans zh_Hans_CHN
  zh_Hans_SGP zh_Hant zh_Hant_HKG zh_Hant_MAC zh_Hant_TWN zu`.split(/\s+/);

const UTF8_COLLATIONS = ["UTF8_BINARY", "UTF8_LCASE", "UTF8_BINARY_RTRIM", "UTF8_LCASE_RTRIM"];
const MODIFIERS = ["", "_AI", "_AI_RTRIM", "_CI", "_CI_AI", "_CI_AI_RTRIM", "_CI_RTRIM", "_RTRIM"];

export function allCollations(): string[] {
  return [...UTF8_COLLATIONS, ...LOCALES.flatMap((locale) => MODIFIERS.map((modifiers) => locale + modifiers))];
}

/** The canonical form of a name as written: `system.builtin.DE_ai_ci` is `de_CI_AI`. */
export function canonicalCollation(collationName: string): string {
  const name = collationName.toUpperCase().replace(/^SYSTEM\.BUILTIN\./, "");
  if (UTF8_COLLATIONS.includes(name)) return name;
  const [, base, suffix] = /^(.*?)((?:_(?:CI|CS|AI|AS|RTRIM)){0,3})$/s.exec(name) ?? [];
  const locale = LOCALES.find((known) => known.toUpperCase() === base);
  const modifiers = suffix.split("_").slice(1);
  const conflicting = new Set(modifiers.map((modifier) => modifier[0])).size < modifiers.length;
  if (locale === undefined || conflicting) throw condition(COLLATION_INVALID_NAME, { collationName });
  return [locale, ...["CI", "AI", "RTRIM"].filter((modifier) => modifiers.includes(modifier))].join("_");
}
