/** What text in one language looks like in its Windows code page, outside ASCII. */
export interface Language {
  encoding: string;
  writing: "latin" | "alphabet" | "syllables";
  /** Its commonest characters, in lower case. */
  frequent: string;
  /** The rest of its alphabet. */
  occasional?: string;
  /** Matches a letter in a place where the language seldom has it, in lower-case words with spaces around. */
  misplaced?: RegExp;
  /** The two-byte codes of its everyday characters, as ranges. */
  everyday?: [first: number, last: number][];
}

/** Where Western letters seldom stand. Central European and Turkish text that is misread has them there. */
const MISPLACED_IN_WESTERN = anyOf(
  "(?<![çhm])ã(?![oe])",
  "œ(?![ui])",
  "õ(?!e)",
  "ñ(?![aeiouáéíóú])",
  "è(?=[aiouáéíý]|e[a-z]|[kjh])|(?<=[^a-zß-ÿ])è(?=[a-z]{2})(?!re)",
  "ê(?![tmnclvpqs]|[^a-z])",
  "[ìòù](?=[a-zß-ÿ])",
  "û(?![tr]|[lm]e|[^a-z])",
  "ø(?=[aiáíì])",
  "æ(?=[aiou])|(?<=[aeiouy])æ",
  "(?<=[a-zß-ÿ])þ",
  "ï(?![a-z])|(?<![aeou])ï",
  "(?<=[a-z]{2})[º¹³¾](?=[a-z])|(?<=[a-zß-ÿ]{3})[¹³¾º]|(?<=[a-zß-ÿ])¿|(?<![0-9])[º¹³](?=[a-z]{2})",
);
/** The reverse: where Western letters land when they are misread. */
const MISPLACED_IN_CENTRAL = anyOf(
  "ă(?=[oe])",
  "ő(?=es)",
  "[ŕĺ](?![a-z])",
  "(?<![bmtv])ý(?=[a-zà-ž])(?!m|ch)",
  "(?<![a-zà-ž])[čćęěůń](?![a-zà-ž])",
  "(?<![a-zà-ž])[ęěůń]",
  "ń(?=[aeiouáéíó])",
  "(?<![aeiouyáéíýěů])ř(?![aeiouáéíů])",
  "ř(?=[rlnjyg])",
  "(?<![bdfmnptv])ě",
  "ę(?=[mnv])",
  "(?<=[^aeiouyr ])[čć](?=[^aeiouáéíů])",
);

/** Such as the Italian `è`, which is also a Russian word. */
const ONLY_ONE_LETTER = /(?<=^ ). $/g;

function anyOf(...patterns: string[]): RegExp {
  return new RegExp(patterns.join("|"), "g");
}

function latin(encoding: string, misplaced: RegExp) {
  return (frequent: string, occasional: string): Language => ({
    encoding,
    writing: "latin",
    frequent,
    occasional,
    misplaced,
  });
}

const western = latin("windows-1252", MISPLACED_IN_WESTERN);
const central = latin("windows-1250", MISPLACED_IN_CENTRAL);

export const LANGUAGES: Language[] = [
  western("äöüß", "é"), // German
  western("éèàê", "âçëîïôùûœ"), // French
  western("áéíóñú", "ü¿¡"), // Spanish
  western("ãçáéíóõ", "àâêôú"), // Portuguese
  western("àèòùé", "ì"), // Italian
  western("åäö", "é"), // Swedish and Finnish
  western("åæø", "éòô"), // Danish and Norwegian
  western("ëïé", "èöüó"), // Dutch
  western("áðíó", "éúþæö"), // Icelandic, in which ý is rare
  western("é", "àáâãäåæçèêëìíîïñòóôõöøùúûüÿßœ"), // Several of these in one file
  central("áíéěčřžýš", "ůúňťďó"), // Czech
  central("áíéčžýšúť", "ľňôäóďĺŕ"), // Slovak
  central("ąćęłóśż", "ńź"), // Polish
  central("áéíóöő", "úüű"), // Hungarian
  central("čšžć", "đ"), // Croatian and Slovene
  central("ăşţî", "â"), // Romanian
  { encoding: "windows-1254", writing: "latin", frequent: "ıüşçğ", occasional: "öâİ", misplaced: /(?<= )ğ/g },
  {
    encoding: "windows-1251",
    writing: "alphabet",
    misplaced: ONLY_ONE_LETTER,
    frequent: "оеаинтсрвлкмдпі",
    occasional: "уяыьгзбчйхжшюцщэфъёїє",
  },
  {
    encoding: "windows-1253",
    writing: "alphabet",
    misplaced: ONLY_ONE_LETTER,
    frequent: "αοετινσρηπκμυςλίόάέ",
    occasional: "γδωχθφβξζψήύώϊ",
  },
  {
    encoding: "shift_jis",
    writing: "syllables",
    frequent:
      "、。のにはをがでとしすまるたないてれかんらりっうきくせこーンスルトイラリクッタフドシプレ" +
      "部品名前作成設定選択表示入力出図面寸法材料点線形状番号数値長幅高変更削除追加保存開始終了確認使用中行",
    everyday: [
      [0x8140, 0x81ac],
      [0x824f, 0x8396],
      [0x889f, 0x9872],
    ],
  },
  {
    encoding: "gb18030",
    writing: "syllables",
    frequent:
      "，。：的一是不了在有个中为上以到要用时出可对能于成作下行过发后定方法没如当无文件数据名称值选择输入" +
      "创建新打开关保存取获设置参图形零部产品装配点线面体长度量号表示错误序程标目前所加除换动自请使将和" +
      "材料质尺寸孔轴板直径半角厚宽高坐编类型属性草工模",
    everyday: [
      [0xa1a1, 0xa1ff],
      [0xa3a1, 0xa3ff],
      [0xb0a1, 0xd7f9],
    ],
  },
  {
    encoding: "big5",
    writing: "syllables",
    frequent:
      "，。：的一是不了在有個中為上以到要用時出可對能於成作下行過發後定方法沒如當無文件數資料名稱值選擇輸入" +
      "檔案建立新開啟關儲存取得設參圖形零產品組點線面體長度量號表示錯誤式程標目前所加除換動自請使將和" +
      "材質尺寸孔軸板直徑半角厚寬高座編類型屬性草工模",
    everyday: [
      [0xa140, 0xa1ff],
      [0xa440, 0xc67e],
    ],
  },
  {
    encoding: "euc-kr",
    writing: "syllables",
    frequent:
      "이다는을의에가지하니를로합습사용서한고기수정일시자리스은없있할입력파않성인대어도해트보면부품생선택" +
      "문제설치값름으오류작업저장추출전상경변형식호개만들된되음나그모드요소치" +
      "조립구멍재료길두께도면번단위크공결과확미",
    everyday: [
      [0xa1a1, 0xa1ff],
      [0xb0a1, 0xc8fe],
    ],
  },
];
