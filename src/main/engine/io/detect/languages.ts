import type { Encoding } from '../../../../shared/encodings';

/** Lower-case letters past ASCII, one string for each language. */
const WESTERN = [
  'äöüßé',
  'éèêàâçîïôùûëœ',
  'áéíóúñü',
  'ãõáéíóúâêôçà',
  'àèéìòù',
  'åäöé',
  'æøåé',
  // Icelandic without ð, þ and ý: those bytes are far more often Turkish or Baltic letters.
  'áéíóúæö',
];
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňřšťúůýž', 'áäčďéíľňóôšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'];
const TURKISH = ['çğıöşüâİ'];
const BALTIC = ['ąčęėįšųūž', 'āčēģīķļņšūž'];

/** For other alphabets: the letters that make up most of any text. */
const CYRILLIC = 'оеаинтсрвлкмдпуяі';
const GREEK = 'αοιετνηυσςρπκμλάέίόή';

export type Model =
  | { script: 'latin'; languages: string[] }
  | { script: 'alphabet'; letters: RegExp; frequent: string }
  /** `common` holds the byte ranges in which the standard put its everyday characters. */
  | { script: 'cjk'; common: [first: number, last: number][]; frequent: string };

const latin = (languages: string[]): Model => ({ script: 'latin', languages });
const alphabet = (letters: RegExp, frequent: string): Model => ({
  script: 'alphabet',
  letters,
  frequent,
});
const cyrillic = alphabet(/[а-яёіїєґўјљњћђ]/, CYRILLIC);
const greek = alphabet(/[ά-ώ]/, GREEK);

/** Frequent in prose, in names, and in the headings of records. */
const KANA = String.fromCharCode(...Array.from({ length: 0xbc }, (_, index) => 0x3041 + index));
const JAPANESE =
  KANA +
  '日一人年大本中出時行事分上生国者合自間会見月子前後地名氏住所電話番号患性別男女様東京都府県市区町村' +
  '山田川藤佐鈴木高橋渡辺伊小林加吉井松野太郎花美健秘密診病院社員検査結果入力表示定使用';
const SIMPLIFIED =
  '的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作' +
  '里用行所家名姓电话号码址性别男女患者医院病市省区北京海王李张刘陈杨黄赵吴周徐孙马朱胡郭何林郑伟芳明' +
  '华三四五小文件数据日期密无法型';
const TRADITIONAL =
  '的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作' +
  '裡用行所家名姓電話號碼址性別男女患者醫院病市縣區台臺北王李張劉陳楊黃趙吳周林蔡許鄭明華小文件資料日期';
const KOREAN =
  '이다는의에을를하가고지한로기서은사도리자시수인대어있나일정니습합아적부해전상성주소름번호화환남여김박' +
  '최강조윤장임민준영희철홍길동울특별병원년월세요안녕';

/** In order of preference: an earlier one wins a tie. `rarity` is a handicap in points. */
export const CANDIDATES: { encoding: Encoding; model: Model; rarity: number }[] = [
  { encoding: 'windows-1252', model: latin(WESTERN), rarity: 0 },
  { encoding: 'windows-1250', model: latin(CENTRAL), rarity: 0.9 },
  { encoding: 'windows-1251', model: cyrillic, rarity: 1 },
  {
    encoding: 'shift_jis',
    model: {
      script: 'cjk',
      common: [
        [0x8140, 0x8396],
        [0x889f, 0x9872],
      ],
      frequent: JAPANESE,
    },
    rarity: 1.5,
  },
  {
    encoding: 'gbk',
    model: {
      script: 'cjk',
      common: [
        [0xa1a1, 0xa1bf],
        [0xa3a1, 0xa3fe],
        [0xb0a1, 0xd7f9],
      ],
      frequent: SIMPLIFIED,
    },
    rarity: 1.5,
  },
  {
    encoding: 'euc-kr',
    model: {
      script: 'cjk',
      common: [
        [0xa1a1, 0xa1bf],
        [0xb0a1, 0xc8fe],
      ],
      frequent: KOREAN,
    },
    rarity: 1.7,
  },
  {
    encoding: 'big5',
    model: {
      script: 'cjk',
      common: [
        [0xa140, 0xa17e],
        [0xa440, 0xc67e],
      ],
      frequent: TRADITIONAL,
    },
    rarity: 1.7,
  },
  {
    encoding: 'euc-jp',
    model: {
      script: 'cjk',
      common: [
        [0xa1a1, 0xa5f6],
        [0xb0a1, 0xcfd3],
      ],
      frequent: JAPANESE,
    },
    rarity: 2,
  },
  { encoding: 'windows-1254', model: latin(TURKISH), rarity: 1 },
  { encoding: 'windows-1257', model: latin(BALTIC), rarity: 1.5 },
  { encoding: 'iso-8859-2', model: latin(CENTRAL), rarity: 1.2 },
  { encoding: 'iso-8859-15', model: latin(WESTERN), rarity: 1.2 },
  { encoding: 'cp850', model: latin(WESTERN), rarity: 1.3 },
  { encoding: 'macintosh', model: latin(WESTERN), rarity: 1.4 },
  { encoding: 'windows-1253', model: greek, rarity: 1.5 },
  { encoding: 'iso-8859-7', model: greek, rarity: 1.6 },
  { encoding: 'koi8-r', model: cyrillic, rarity: 1.6 },
  { encoding: 'cp866', model: cyrillic, rarity: 1.6 },
  { encoding: 'iso-8859-5', model: cyrillic, rarity: 2 },
  { encoding: 'windows-1255', model: alphabet(/[א-ת]/, 'יוהלארתבמשנםע'), rarity: 1.8 },
  { encoding: 'windows-1256', model: alphabet(/[\u0621-\u06d3]/, 'اليمونرتبةعدهسف'), rarity: 1.8 },
  {
    encoding: 'windows-874',
    model: alphabet(/[\u0e01-\u0e4e]/, 'านรอกเงมยลวดทสตะไ\u0e48\u0e49\u0e31\u0e35\u0e34'),
    rarity: 2,
  },
];
