import type { CueList } from '../../../words/cue-list.ts';
import type { Phrase } from '../../../words/phrase.ts';

/** A term of the trade, explained with no thread in mind. */
export interface Term {
  /** The text after /help that asks for it. */
  readonly name: string;
  readonly cues: CueList;
  readonly title: Phrase;
  readonly text: Phrase;
  /** A message whose answer shows it. */
  readonly shownBy: string;
}

/** It is found by its shape, a letter before a grade, and not by a word. */
export const PLAIN_CLASS: Term = {
  name: 'H7',
  cues: { 'квалитет*, it grade': 'что такое квалитет' },
  title: { ru: 'Поле допуска отверстия или вала', en: 'The class of a hole or a shaft' },
  text: {
    ru: 'У гладких деталей буква стоит перед числом: H7, g6. Прописная буква — отверстие, строчная — вал; она задаёт положение допуска, и у H и h он начинается от номинала. Число — квалитет: чем меньше, тем уже допуск. Сами отклонения зависят от размера.',
    en: 'On plain parts the letter comes before the number: H7, g6. A capital is a hole and a small letter a shaft; it places the tolerance, which for H and h starts at the nominal size. The number is the grade: the smaller, the narrower. The deviations themselves depend on the size.',
  },
  shownBy: '/explain Ø20 H7/g6',
};

export const TERMS: readonly Term[] = [
  PLAIN_CLASS,
  {
    name: 'virtual pitch diameter',
    cues: {
      'приведенн*, приведенн* средн*, virtual|functional pitch|dia*|size, virtual|functional pitch dia*':
        'что такое приведенный средний диаметр',
    },
    title: { ru: 'Приведённый средний диаметр', en: 'Virtual pitch diameter' },
    text: {
      ru: 'Средний диаметр с поправкой на погрешности шага и угла профиля: у болта он больше измеренного, у гайки меньше. От него зависит, свинтятся ли детали, и его проверяет проходной калибр.',
      en: 'The pitch diameter with the errors of pitch and flank angle counted in: larger than the measured one on a bolt, smaller in a nut. It decides whether the parts assemble, and the GO gauge checks it.',
    },
    shownBy: '/check M20×2-5g6g d2=18.62 dP=0.02 da=30',
  },
  {
    name: 'pitch diameter',
    cues: { 'средн*, d2, pd, pitch|effective dia*': 'что такое средний диаметр' },
    title: { ru: 'Средний диаметр (d₂, D₂)', en: 'Pitch diameter (d₂, D₂)' },
    text: {
      ru: 'Диаметр, на котором ширина витка равна ширине канавки. Резьбы касаются боковыми сторонами, поэтому посадку задаёт именно он. Штангенциркулем его не измерить: нужны проволочки, резьбовой микрометр или калибр.',
      en: 'The diameter at which the ridge is as wide as the groove. Threads touch on their flanks, so it is this diameter that sets the fit. Calipers cannot measure it: it takes wires, a thread micrometer or a gauge.',
    },
    shownBy: '/profile M20×2',
  },
  {
    name: 'major diameter',
    cues: { 'наружн*|номинальн* диаметр*, major, od, outside|nominal dia*': 'what is the major diameter' },
    title: { ru: 'Наружный диаметр (d, D)', en: 'Major diameter (d, D)' },
    text: {
      ru: 'Самый большой диаметр резьбы: по вершинам болта и по впадинам гайки. У метрической резьбы это число в обозначении; у трубной число — размер трубы, а сама резьба заметно больше.',
      en: 'The largest diameter of a thread: over a bolt’s crests, and at a nut’s roots. For a metric thread it is the number in the designation; for a pipe thread that number is the pipe’s size, and the thread is a good deal larger.',
    },
    shownBy: '/profile M20×2',
  },
  {
    name: 'minor diameter',
    cues: { 'внутренн* диаметр*, d1, minor, root|core dia*': 'что такое внутренний диаметр' },
    title: { ru: 'Внутренний диаметр (d₁, D₁)', en: 'Minor diameter (d₁, D₁)' },
    text: {
      ru: 'Самый малый диаметр резьбы: по вершинам гайки и по впадинам болта. У гайки его даёт отверстие под резьбу.',
      en: 'The smallest diameter of a thread: at a nut’s crests and a bolt’s roots. In a nut it is left by the hole that is drilled or bored.',
    },
    shownBy: '/drill M8',
  },
  {
    name: 'pitch',
    cues: { 'шаг, шага!, pitch!, мелк*, крупн*, coarse, fine!': 'что такое шаг резьбы' },
    title: { ru: 'Шаг (P)', en: 'Pitch (P)' },
    text: {
      ru: 'Расстояние вдоль оси между соседними витками. У метрического диаметра один крупный шаг, который в обозначении не пишут (M10), и несколько мелких, которые пишут всегда (M10×1).',
      en: 'The distance along the axis from one ridge to the next. A metric diameter has one coarse pitch, which is left unwritten (M10), and several fine ones, which are always written (M10×1).',
    },
    shownBy: '/list M10',
  },
  {
    name: 'tpi',
    cues: { 'tpi, ниток!, нитк*, threads per inch': 'what does TPI mean' },
    title: { ru: 'Число ниток на дюйм', en: 'Threads per inch (TPI)' },
    text: {
      ru: 'Сколько витков умещается на одном дюйме длины. Им задают шаг дюймовых и трубных резьб: шаг равен дюйму, делённому на это число.',
      en: 'How many ridges there are in one inch of length. Inch and pipe threads give their pitch this way: the pitch is one inch divided by this number.',
    },
    shownBy: '/fit 1/4-20 UNC',
  },
  {
    name: 'lead',
    cues: {
      'ход, хода!, заход!, заходы!, заходов!, многозаход*, ph, lead!, starts!, multi start, multistart':
        'что такое ход резьбы',
    },
    title: { ru: 'Ход (Ph) и заходы', en: 'Lead (Ph) and starts' },
    text: {
      ru: 'Ход — путь гайки за один оборот. У однозаходной резьбы он равен шагу, у многозаходной — шагу, умноженному на число заходов.',
      en: 'The lead is how far the nut travels in one turn. With one start it equals the pitch; with several it is the pitch times the number of starts.',
    },
    shownBy: '/explain Tr20×8(P4)',
  },
  {
    name: 'tolerance class',
    cues: {
      'пол* допуск*, класс* точности, степен* точности, tolerance class|grade|zone, class!': 'что такое поле допуска',
    },
    title: { ru: 'Поле допуска', en: 'Tolerance class' },
    text: {
      ru: 'Цифра и буква после размера, например 6g. Цифра — степень точности: чем она меньше, тем уже допуск. Буква — основное отклонение, то есть положение допуска: строчная у болта, прописная у гайки.',
      en: 'The digit and letter after the size, such as 6g. The digit is the grade: the smaller it is, the narrower the tolerance. The letter is the fundamental deviation, which places the tolerance: small for a bolt, capital for a nut.',
    },
    shownBy: '/explain M20×2-6H/6g',
  },
  {
    name: 'tolerance',
    cues: { 'допуск, предел*, tolerance, limits!': 'что такое допуск' },
    title: { ru: 'Допуск', en: 'Tolerance' },
    text: {
      ru: 'Разность между наибольшим и наименьшим допустимыми размерами. Деталь годна, если её размер лежит между этими пределами.',
      en: 'The difference between the largest and the smallest size that is allowed. A part passes if its size lies between those limits.',
    },
    shownBy: '/details M20×2',
  },
  {
    name: 'deviation',
    cues: { 'отклонени*, es, ei, deviation, allowance': 'what is an allowance' },
    title: { ru: 'Отклонение', en: 'Deviation and allowance' },
    text: {
      ru: 'Разность между предельным и номинальным размерами: верхнее (es, ES) и нижнее (ei, EI). Ближайшее к номиналу называют основным: оно оставляет зазор для сборки или покрытия.',
      en: 'The difference between a limit and the basic size: upper (es, ES) and lower (ei, EI). The one nearer the basic size is the fundamental deviation, or allowance: it leaves room for assembly or a coating.',
    },
    shownBy: '/details M20×2',
  },
  {
    name: 'clearance',
    cues: { 'посадк*, зазор*, натяг*, clearance, interference, fit!': 'что такое посадка с натягом' },
    title: { ru: 'Посадка', en: 'Fit' },
    text: {
      ru: 'Сочетание полей допусков гайки и болта, например 6H/6g. С зазором детали свинчиваются свободно, с натягом — с усилием и сами не отвинчиваются; в переходной возможно и то, и другое.',
      en: 'The classes of nut and bolt together, such as 6H/6g. With clearance the parts turn freely; with interference they take force and stay put; a transition fit may come out either way.',
    },
    shownBy: '/fit M20×2-6H/6g',
  },
  {
    name: 'engagement',
    cues: { 'свинчивани*, engagement': 'что такое длина свинчивания' },
    title: { ru: 'Длина свинчивания', en: 'Length of engagement' },
    text: {
      ru: 'Длина, на которой болт и гайка сцеплены. Бывает короткой (S), нормальной (N, не пишется) и длинной (L): чем она больше, тем больше набегает погрешность шага и тем шире нужен допуск.',
      en: 'The length over which bolt and nut are engaged. It is short (S), normal (N, left unwritten) or long (L): the longer it is, the more pitch error adds up, and the wider the tolerance has to be.',
    },
    shownBy: '/explain M20×2-7g6g-L',
  },
  {
    name: 'LH',
    cues: { 'lh, rh, левая!, левой!, left hand*': 'что значит LH' },
    title: { ru: 'Левая резьба (LH)', en: 'Left-hand thread (LH)' },
    text: {
      ru: 'Завинчивается против часовой стрелки. Размеры и допуски у неё те же, что у правой; правую в обозначении не отмечают.',
      en: 'It screws in anticlockwise. Its sizes and tolerances are those of the right-hand thread, which a designation leaves unmarked.',
    },
    shownBy: '/compare M10; M10-LH',
  },
  {
    name: 'UNC',
    cues: { 'unc, unf, unef': 'UNC vs UNF' },
    title: { ru: 'UNC, UNF и UNEF', en: 'UNC, UNF and UNEF' },
    text: {
      ru: 'Ряды американской унифицированной резьбы: крупный, мелкий и особо мелкий. Профиль у них один, а число ниток на дюйм при том же диаметре разное, поэтому между собой они не свинчиваются.',
      en: 'The series of the American Unified thread: coarse, fine and extra fine. They share one profile, but have different threads per inch on the same diameter, so they do not screw together.',
    },
    shownBy: '/list 1/4-20',
  },
  {
    name: 'BSP',
    cues: { bsp: 'what is BSP' },
    title: { ru: 'BSP', en: 'BSP' },
    text: {
      ru: 'Общее название британских трубных резьб. Цилиндрическая BSPP — это G, её уплотняют прокладкой; коническая BSPT — это R, она уплотняется по виткам. Американская NPT не заменяет ни одну из них.',
      en: 'The name of the British pipe threads together. The parallel BSPP is G, and seals on a washer; the taper BSPT is R, and seals on its threads. The American NPT replaces neither.',
    },
    shownBy: '/compare G1/2; R1/2',
  },
  {
    name: 'clearance hole',
    cues: { 'clearance hole, проходн* отверсти*': 'what is a clearance hole' },
    title: { ru: 'Проходное отверстие', en: 'Clearance hole' },
    text: {
      ru: 'Гладкое отверстие, сквозь которое болт проходит свободно. Оно больше болта, а отверстие под метчик — меньше.',
      en: 'A plain hole that a bolt passes through freely. It is larger than the bolt, where the hole for a tap is smaller.',
    },
    shownBy: '/drill M8',
  },
  {
    name: 'no go',
    cues: { 'калибр, непроходн*, пр, no|not go, nogo, gauge, gage': 'что такое калибр ПР и НЕ' },
    title: { ru: 'Калибры ПР и НЕ', en: 'GO and NOT GO gauges' },
    text: {
      ru: 'Проходной калибр (ПР) должен свинтиться с резьбой на всю длину: значит, детали соберутся. Непроходной (НЕ) свинчиваться не должен: значит, металла снято не слишком много. Гайку проверяют пробками, болт — кольцами.',
      en: 'The GO gauge must run the whole length of the thread, which shows that the parts will assemble. The NOT GO gauge must not, which shows that too much metal has not been taken. Plugs check a nut, and rings a bolt.',
    },
    shownBy: '/gauge M20×2',
  },
  {
    name: 'three wires',
    cues: { '*проволоч*, wire': 'what is the three wire method' },
    title: { ru: 'Метод трёх проволочек', en: 'The three-wire method' },
    text: {
      ru: 'В канавки кладут три одинаковые проволочки, две с одной стороны и одну с другой, и меряют поверх них микрометром. По этому размеру M вычисляют средний диаметр.',
      en: 'Three equal wires are laid in the grooves, two on one side and one on the other, and a micrometer reads over them. That size, M, gives the pitch diameter.',
    },
    shownBy: '/wires M20×2-6g',
  },
  {
    name: 'gauge plane',
    cues: { 'основн* плоскост*, gauge|gage plane': 'что такое основная плоскость' },
    title: { ru: 'Основная плоскость', en: 'Gauge plane' },
    text: {
      ru: 'Сечение конической резьбы, в котором стандарт задаёт её диаметры. Допуск дают не на диаметр, а на смещение этой плоскости вдоль оси.',
      en: 'The section of a taper thread in which the standard gives its diameters. The tolerance is not on a diameter, but on how far this plane shifts along the axis.',
    },
    shownBy: '/fit R1/2',
  },
];
