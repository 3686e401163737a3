import type { Language } from "../types.js";

export const fi: Language = {
  ordinalDigits: 3,
  leading: "esim mm ns nk ks vrt ts prof tri toim suom engl ruots lat kreik saks ransk ven synt os",
  ambiguous: "n v s k milj mrd klo nro ko ao em ml vt yl huom puh mk",
  final: "jne ym yms tms eaa jaa eKr jKr",
  starters: `Ei Hän Hänen He Ja Jos Koska Kun Lisäksi Me Minä Mutta Myös Myöhemmin Ne Niiden Nyt Nämä Se Sen Siellä Siinä
    Sitä Tämä Tämän Tässä Vaikka Vuoden Vuonna`,
};

export const et: Language = {
  ordinalDigits: 4,
  leading: "nt nn vt vrd dr prof hr pr st s.t s.o sh ingl lad toim",
  ambiguous: "a saj lk mln mld tuh tn mnt snd surn",
  final: "jne jt jm jms eKr pKr",
  starters:
    "Aga Ei Hiljem Ja Ka Kui Kuid Kõik Lisaks Ma Me Nad Need Nende Nii Pärast Seal Seda See Selle Ta Tema",
};

export const hu: Language = {
  ordinalDigits: 4,
  leading: "pl ún kb ill dr prof id ifj özv vö ld gr br Szt szül tkp ford szerk",
  ambiguous:
    "u krt ker sz old évf köt ang ném lat gör jan febr márc ápr jún júl aug szept okt nov dec Kr i.e i.sz Kft Rt Zrt Bt ny",
  final: "stb",
  starters: `A Akkor Amikor Az Azonban Azt Bár De Egy Ekkor Ennek És Ez Ezek Ezért Ezt Ezután Ha Így Itt Később Már Még
    Mivel Nem Ő`,
};

export const lt: Language = {
  leading:
    "pvz t.y dr prof doc habil akad šv kun vysk gen plk gerb žr plg angl lot vok pranc rus lenk gr vad",
  ambiguous: "m a d g p r sav apskr sen mln mlrd tūkst proc val min str red sud pr po.Kr gim mėn pan egz",
  final: "kt t.t Kr",
  beforeNumber: "pav lent tel psl",
  starters: `Anot Apie Ar Be Bet Buvo Čia Dabar Dėl Iki Ir Iš Jei Ji Jie Jis Jo Jos Kai Kaip Nors Nuo Pagal Pasak Per Po
    Su Ši Šie Šis Tačiau Tai Taigi Taip Todėl Tuo Vėliau Yra`,
};

export const lv: Language = {
  ordinalDigits: 4,
  leading: "piem t.i t.s t.sk sk skat dr prof doc sv plkst apm angl lat kr vāc latv",
  ambiguous: "g gs lpp milj mljrd tūkst nov pag raj dz red izd",
  final: "u.c utt u.tml p.m.ē m.ē",
  starters:
    "Ar Arī Bet Es Ja Kad Kā Kopš Lai Līdz No Par Pēc Pie Šis Šī Šo Taču Tad Tas Tā Tie Tomēr Tur Un Uz Vēlāk Viņa Viņi Viņš",
};

export const ltg: Language = {
  ...lv,
  starters: "Ar Ari Bet Da I Jei Jis Jī Ka Kai Kod Nu Par Piec Pi Itei Itys Tei Tod Tys Tī Tok Iz Vāluok",
};

export const el: Language = {
  extraTerminators: [";"],
  leading: "π.χ δηλ βλ πρβλ κ κα Δρ καθ Αγ αγγλ γαλλ γερμ λατ αρχ ελλ περ γεν οδ λεωφ",
  ambiguous: `εκ εκατ δισ χλμ τ.μ σελ εκδ επιμ μτφ αι τομ κεφ Ιαν Φεβ Απρ Αυγ Σεπ Οκτ Νοε Δεκ Αθ Αλ Γρ Δημ Εμμ Ευ Θεοδ Ιω
    Κων Νικ Παν Σπ Στ Χρ`,
  final: "κ.λπ κλπ κτλ κ.τ.λ κ.ά π.Χ μ.Χ",
  beforeNumber: "αρ αριθ εικ τηλ παρ",
  starters:
    "Αλλά Αν Από Αυτά Αυτή Αυτό Αυτός Για Δεν Είναι Ένα Επίσης Η Ήταν Και Κατά Με Μετά Μια Ο Οι Όταν Σε Στα Στη Στην Στις Στο Στον Τα Την Το Ωστόσο",
};

export const eu: Language = {
  ordinalDigits: 4,
  leading: "adib ik dk jn and esk",
  ambiguous: "or orr zk arg itz K.a K.o",
  final: "etab e.a",
  starters: "Baina Bere Bertan Beraz Ez Eta Gainera Gaur Hala Han Hau Hori Horrela Horren Ondoren",
};
