import type { Scanner } from './scanner.ts';
import { END, IS, NUMBER, pattern } from './scanner.ts';

const ENDING = String.raw`\p{L}*`;
const MILLIMETRES = `(?: ?мм${END})?`;

export const METRES = `(?:метр(?:а|ов)?|met(?:er|re)s?)${END}`;

const STRENGTH = String.raw`(?:3[.,]6|[456][.,][68]|[89][.,]8|1[02][.,]9)(?![.,]?\d)`;

const CLASS_WORD = String.raw`(?:кл(?:асс\p{L}{0,2})?|class|cl|kl)\.?`;

/** What fasteners, taps and gauges carry beside their thread. None of it can change the thread. */
export const CALL_OUTS: readonly RegExp[] = [
  // Strength: кл. 5.8, класс прочности 8, 10.9, A2-70.
  pattern`(?:${CLASS_WORD}|grade|gr\.?) ?(?:пр(?:очности)?\.? ?)?(?:${STRENGTH}|(?:0?[4-9]|1[02])(?![.,]?\d|[a-z]))`,
  pattern`(?<=.[ (-])${STRENGTH}(?! ?(?:x|мм))`,
  pattern`a[1-5](?:-[5-8]0)?(?![\d\p{L}])`,
  // Quantity: 2x M3, 4-M8, 10 шт, 4 отв.; the number of an item in a list.
  pattern`\d{1,4} ?[x-] ?(?=m ?\d|tr|тр|g ?\d|#)(?<=x ?|[ -](?=\p{L}))|\(\d{1,3} ?x\)`,
  // Before a fraction, unless the number is a screw's threads per inch: 1/4-20 x 3/4".
  pattern`(?<![\d"] ?[x-]? ?)\d{1,4}(?: ?x ?(?=\d{1,2}/\d{1,2}["x-])|x (?=\d{1,2}/\d{1,2} ?\p{L}))`,
  pattern`\d{1,5} ?(?:шт|отв|мест|компл|pcs|pc|holes?|places|pl)(?:\.|${ENDING})`,
  pattern`(?<=^|\n)\d{1,3}\. |(?<=^|[\n ])\d{1,2}\) (?=\p{L})`,
  pattern`(?:вариант|вар\.|задач|задани|поз|variant|task|item)${ENDING}\.? ?#?\d{1,3}(?![\d/"]|[.,]\d)`,
  // Depth or length: ↓ 12, L=30, глубина 15, 12 deep.
  pattern`(?:[↓↧⤓▼⌴]|[lh] ?=|(?:глуб|гл\.|длин|дл\.|depth|deep|length)${ENDING}\.?)${IS}${NUMBER}${MILLIMETRES}`,
  pattern`${NUMBER}${MILLIMETRES} ?(?:deep|long|dp|lg)${END}`,
  pattern`(?<= )(?:1м|[1-3] м|[1-3] ?${METRES})${END}`,
  // Chamfer, radius and roughness.
  pattern`(?:фаск${ENDING}|chamfers?) ?${NUMBER} ?x ?(?:30|45)°?(?!\d)|${NUMBER} ?x ?45°`,
  pattern`(?<=\d |[\da-z], )r\d[.,]\d(?![\d/"]| \p{L})|(?<= )r[az] ?${NUMBER}`,
  // The drilled hole, and the sign before a diameter and pitch.
  pattern`ø ?${NUMBER}(?! ?x)|ø ?(?=\d)`,
  // A tap's own class, a spanner size, tool and structural steels, the two ends of a gauge.
  pattern`(?<= )(?:g?h[1-3]|d[3-5])(?![\d\p{L}=]|[.,]\d| =)`,
  pattern`\(s ?\d{1,3}\)`,
  pattern`(?:[рr]\d{1,2}м\d(?:[кф]\d)?|(?<= )р(?:9|18)(?![.,)]?\d|\))|hss(?:-?(?:co\d?|[egr]))?(?:(?<=\d.{1,20})[ -]m(?:2|35|42)(?![.,]\d))?|m(?:35|42) cobalt|9хс|у\d{1,2}а)(?![\d\p{L}])`,
  pattern`(?:(?:сталь|ст\.?|steel|aisi) ?\d[\d\p{L}]{0,12}|\d\d[хг](?:\d{0,2}[нгсмтфюа]){1,4}\d?|(?<= )40х)(?![\d\p{L}]| ?\(?\d)`,
  pattern`(?:пр ?[/-] ?не|go ?[/-] ?no(?:t)?[ -]?go)${END}`,
];

/** Codes of strength and coating after a fastener's length or class: `.109.05`, `.55.35.I.098`. */
export const FASTENER_CODES = pattern`(?:\.[\d\p{L}]{1,12}){1,8}(?![\d\p{L}])`;

/** A length with those codes after it, which would otherwise look like a decimal: `60.58`. */
export const CODED_LENGTH = pattern`([1-9]\d{1,2}|[3-9])(?=\.(?:36|4[68]|5[68]|6[68]|[89]8|1[02]9)(?!\d| ?\(?p)|\.\d+\.\d)`;

/** Words of one or two letters that are plain language; any other so short may be a mistyped part of a designation. */
export const SHORT_WORDS = pattern`(?:[авикосуя]|на|по|до|из|за|от|не|же|ли|бы|то|но|ну|да|мм|пр|ст|шт|об|во|со|мы|он|вы|ты|их|ее|ей|a|i|an|as|at|be|by|do|hi|if|in|is|it|me|my|of|ok|on|so|to|up|us|we|go|zn|dp|lg)${END}`;

/** The words of an ordinary question. Any other word that is passed over is named in the answer. */
export const PLAIN_WORDS = pattern`(?:(?:резьб|допус|размер|предел|диаметр|отклонени|посадк|как|нуж|подскаж|скаж|покаж|посчита|рассчита|сверл|калибр|провер|нареза|оцинк)${ENDING}|для|под|что|это|мне|надо|дай(?:те)?|сколько|шаг(?:ом)?|пол[ея]|привет|пожалуйста|спасибо|(?:thread|tolerance|limit|size|dimension|diameter|fit|drill|gauge|need|thank)s?|the|for|what(?:'s)?|which|are|with|give|show|hello|please|pitch|tapped|thru|long)${END}`;

export function takeCallOut(scanner: Scanner): RegExpExecArray | null {
  for (const callOut of CALL_OUTS) {
    const match = scanner.take(callOut);
    if (match) return match;
  }
  return null;
}
