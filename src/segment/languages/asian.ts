import type { Language } from "../types.js";

export const hy: Language = {
  // The colon is often typed for the full stop, and the dot is a kind of semicolon.
  extraTerminators: [":", "...", "․․․"],
  notTerminators: ".",
};

export const ka: Language = {
  leading:
    "დაახ მაგ ე.წ ე.ი იხ წმ პროფ აკად დოც ინგლ ლათ ბერძ გერმ ფრანგ რუს იტალ ესპ არაბ სპარს თურქ ქართ დაახლ ძვ ახ სოფ მდ დაბ გარდ",
  ambiguous: "წწ სს გვ თბ რედ გამომც მლნ მლრდ ათ კვ სახ ალ ივ ილ გრ ვლ",
  final: "ა.შ სხვ",
  starters: "ამ ამის ამავე ასევე აქ ეს თუმცა იგი ის ისინი მაგრამ მან მას მათ მისი როგორც",
};

export const hi: Language = {
  // The vertical bar is often typed for the danda.
  extraTerminators: ["|"],
  // Titles, then the names of the Latin letters, which serve as initials.
  leading: `डॉ डा प्रो श्री पं स्व मो कु सु मि ले कै उदा रु
    ए बी सी डी एफ एफ़ जी एच आई जे के एल एम एन ओ पी क्यू आर एस टी यू वी डब्ल्यू डब्लू एक्स वाई जेड ज़ेड`,
  ambiguous: "ई पू सं पृ कि मी किमी ग्रा सेमी लि प्रा वि उ प्र",
  starters: "इस इसके इसका इसकी इसमें इसे इन उन्होंने उनके उनका उनकी उस उसके यह यहाँ यहां ये लेकिन वह वे हालांकि",
  continuation: /(?:कह|पर|के|की|का|को|में|से|ने|नामक|और)(?![\p{L}\p{M}])/uy,
};

export const bn: Language = {
  leading: `ড ডা ডাঃ মো মোঃ মোসা মি প্রফ অধ্যা শ্রী
    এ বি সি ডি ই এফ জি এইচ আই জে কে এল এম এন ও পি কিউ আর এস টি ইউ ভি ডব্লিউ এক্স ওয়াই জেড`,
  ambiguous: "খ্রি খ্রী পূ কি কিমি সেমি পৃ লি সা রা আ",
  starters: "এই এটি এর তিনি তার তাঁর তারা তবে কিন্তু সে",
};

export const ja: Language = {
  // Particles, which no sentence starts with.
  continuation:
    /[をがにへっ]|と(?!ころ|[きてもりく])|の|は(?!じめ)|で(?![はも]、)|も(?![しうっとち])|や(?![がはっ])|など|から|まで|より|だ[。とっ]/y,
};

export const zh: Language = {
  continuation: /的(?!确|確)|[等之]|一[词詞书書文句语語]|[^，。]{1,8}[说說问問道]。/y,
};

export const ko: Language = {
  continuation: /(?:이?라[고는며]|하[고는며]|고|며|를|을|는|의|에서?|등)(?=\s)/y,
};

export const id: Language = {
  leading:
    "Drs Dra Ir Hj KH Bpk Sdr Yth Tn Ny Nn Jend Letjen Mayjen Brigjen Kol Letkol Kapt Jl Jln Kab Kec Kel Prov Ds mis a.n Moh Muh PT CV",
  ambiguous: "hlm Rp Tbk S.H S.E S.Pd M.Si M.A ed terj dkk tsb",
  final: "dll dsb dst",
  beforeNumber: "no tgl telp",
  starters:
    "Ada Akan Dalam Dan Dari Dengan Di Dia Hal Ia Ini Itu Jika Kami Karena Ketika Menurut Mereka Namun Pada Para Saat Saya Sebagai Sejak Selain Setelah Tetapi Untuk",
};
