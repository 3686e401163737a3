import type { Language } from "../types.js";

export const tr: Language = {
  ordinalDigits: 3,
  leading: `Doç Yrd Yard Öğr Gör Arş Uzm Op Av Müh Ecz Sn Hz Org Korg Tümg Tuğg Gen Alb Yb Bnb Yzb Ütğm Tğm Ord bkz
    örn ör krş çev haz İng Alm Fr Lat Yun Osm İt İsp`,
  ambiguous: `vb vs vd Cad Sok Sk Mah Bul Blv Apt Şti A.Ş Üniv Fak Böl Gn Md Müd Bşk Yay Ans Ar Far Rus ed yy M.Ö M.S MÖ MS
    İ.Ö İ.S T.C ölm doğ yak`,
  beforeNumber: "no sf tel",
  starters: `Ama Ancak Ardından Aynı Ayrıca Bazı Ben Bir Birçok Biz Böylece Bu Bugün Buna Bunlar Bunu Bunun Burada Çünkü
    Daha Diğer Eğer En Fakat Hem Her İlk O Ona Onlar Onu Onun Örneğin Özellikle Son Sonra Şimdi Şu Tüm Ve Yani Yine`,
};

export const az: Language = {
  leading: "prof dos akad məs bax Hz ing alm fr lat yun rus ər",
  ambiguous: "küç pr səh red nəşr mln mlrd e.ə b.e",

  starters:
    "Amma Ancaq Belə Bir Biz Bu Buna Bunun Burada Daha Əgər Hazırda Həmin Hər İlk Lakin Mən O Onlar Onun Sonra",
};
