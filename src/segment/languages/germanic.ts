import type { Language } from "../types.js";

export const de: Language = {
  labels: "vitamin hepatitis typ klasse kategorie serie seite nummer rang",
  ordinalDigits: 3,
  // Street names, and adjectives cut short after the "l" of "-lich".
  abbreviationShape: /(?:str|chl|[bcdfgkmnpstvwz]l)$/,
  leading: `z.B d.h u.U i.d.R z.T v.a bzw bspw bsp ca vgl sog ggf ggfs evtl inkl exkl einschl zzgl abzgl bzgl insb
    insbes gem lt ehem eigtl urspr Hr Hrn Fr Frl Dipl Ing Dipl.-Ing Mag Doz Priv.-Doz Pfr hl geb verh gesch verw
    Hrsg Hg hrsg Bearb rer nat phil med jur iur theol habil h.c mult dent vet pol oec techn Gebr Fa zw hll`,
  ambiguous: `u.a Abb Abk Abs Abt allg Anh Anm Aufl Ausg Bd Bde Bez bes Bhf Hbf Dir Dez Jan Feb Febr Apr Aug Sep Sept
    Okt Nov Mio Mill Mrd Tsd Jg Jh Jhd Jhdt Jahrh Kap Kl Kr Lkr Ldkr Nachf Orig Pl Reg Rgt Inf Sen sen jun Str Tab Tel
    Univ Verf Verl Vors Ziff Zt gest gegr erb erw überarb übers Übers Red Mitgl stellv stv Gen Gem Ges Dt dt dtsch
    engl franz frz lat griech gr altgr ital span port russ poln tschech ung ungar türk arab pers hebr chin jap
    amerik amerikan brit österr schweiz bayer preuß sächs württ niederl schwed dän norw ahd mhd nhd kath ev evang
    röm luth ref kgl königl kaiserl k.k k.u.k hist wiss polit europ internat max min mind durchschn jährl od
    ugs Pseud Syn Sg Mz Ez Adj Aufn Slg Inv Kat Ält ed al Ew Einw Co Cie Std Min Sek Mag zus Zs resp eig entspr`,
  final: "usw usf Chr v.Chr n.Chr u.ä u.Ä o.ä o.Ä u.v.m u.a.m u.v.a dgl ff e.V",
  beforeNumber: "Art Rn Rz Fig Taf Sp Vol Op Mk Joh Röm Kor Ps Mär Jun Jul Nrn Anl Az rd",
  starters: `Ab Aber Alle Allein Allerdings Alles Als Also Am An Andere Andererseits Anders Anfangs Anschließend Auch Auf
    Aufgrund Aus Außer Außerdem Bald Bei Beide Beim Bereits Besonders Bevor Bis Bisher Da Dabei Dadurch Dafür Dagegen
    Daher Damals Damit Danach Daneben Dann Daran Darauf Daraufhin Daraus Darin Darüber Darum Darunter Das Dass Davon
    Davor Dazu Dem Demnach Den Denn Dennoch Der Deren Derzeit Des Deshalb Dessen Deswegen Die Dies Diese Diesem Diesen
    Dieser Dieses Doch Dort Drei Du Durch Ebenfalls Ebenso Ein Eine Einem Einen Einer Eines Einige Er Erst Es Etwa Fast
    Ferner Früher Für Gegen Gemeinsam Gleichzeitig Heute Hier Hierbei Hierfür Hierzu Hinter Hinzu Ich Ihm Ihn Ihr
    Ihre Ihren Im Immer In Infolge Innerhalb Insbesondere Insgesamt Inzwischen Ist Je Jede Jeder Jedes Jedoch Jetzt
    Kein Keine Kurz Laut Lediglich Leider Man Manche Mehr Mehrere Mein Meine Meist Mit Mittlerweile Nach Nachdem Neben
    Nicht Noch Nun Nur Ob Obwohl Oder Oft Ohne Schließlich Schon Sein Seine Seinem Seinen Seiner Seit Seitdem Seither
    Selbst Sie So Sogar Somit Sowohl Später Statt Stattdessen Trotz Trotzdem Über Um Und Unter Ursprünglich Viele Vom Von
    Vor Während Wann Warum Was Wegen Weil Weitere Weiterhin Wenig Wenn Wer Wie Wir Wo Zu Zudem Zuerst Zugleich Zuletzt
    Zum Zunächst Zur Zusammen Zusätzlich Zuvor Zwar Zwei Zwischen`,
};

export const nl: Language = {
  leading: `dhr mevr mw mr dr drs ir ing prof ds bijv bv o.a d.w.z m.a.w i.p.v t.o.v m.b.t i.v.m a.d.h.v o.l.v t.b.v
    n.a.v m.u.v zgn zg resp incl excl ca vgl jhr mgr lt kol gen burg geb ong nl`,
  ambiguous: "blz afb afd art red uitg jr sr mln mld evt max min Eng Fr Lat Ned jl e.a e.d e.v nr gem overl",
  final: "enz Chr v.Chr n.Chr",
  beforeNumber: "jan feb mrt apr jun jul aug sep sept okt nov dec tel pag hfst",
  starters: `Aan Al Alle Als Bij Daar Daarna Daarnaast Daarom Dat De Deze Die Dit Door Een En Er Haar Het Hier Hij
    Hoewel Hun Ik In Later Maar Men Met Na Naast Nu Om Ook Op Sinds Tijdens Toch Toen Tot Uit Van Vanaf Veel Volgens
    Voor Wat We Wij Ze Zij Zijn Zo`,
};

export const sv: Language = {
  leading:
    "t.ex bl.a s.k d.v.s dvs p.g.a pga fr.o.m t.o.m f.d resp inkl exkl jfr ca dr prof kl ang enl pl tf",
  ambiguous:
    "m.fl m.m fil kand mag lic tekn teol jur ev eng lat ty fr sv gr uppl red utg avd milj d.y d.ä st",
  final: "osv o.s.v f.Kr e.Kr Kr kr",
  beforeNumber: "jan feb febr apr aug sep sept okt nov dec nr sid kap tel",
  starters: `Alla Att Av Bland De Den Denna Dessa Dessutom Det Detta Dock Du Där Därefter Då Efter En Enligt Ett
    Från För Han Hans Hennes Hon Här I Jag Man Med Men Många Nu När Och Om På Sedan Som Så Till Under Vi Vid År Även`,
};

export const da: Language = {
  ordinalDigits: 3,
  leading:
    "f.eks fx bl.a dvs d.v.s pga ifm iflg jf jfr hhv inkl ekskl ca dr prof hr fru frk kl vedr evt mht skt sct fhv",
  ambiguous: `m.fl mfl m.m m.v mv cand mag jur polit scient theol phil stud adm dir afd alm dept eng lat red udg mio
    mia mill kr pct pr nr gl kgl sdr ndr st årh jr sen tidl ang att kbh Chr Fr Joh Johs Th Vilh Edv`,
  final: "osv o.s.v f.Kr e.Kr o.l",
  beforeNumber: "jan feb apr aug sep sept okt nov dec str tlf stk kap bd",
  starters: `Af Alle Alt At Da De Den Denne Der Derfor Desuden Det Dette Disse Du Efter En Er Et For Fra Han Hans Hendes
    Her Hun Hvad Hvis Hvor I Ifølge Jeg Man Mange Med Men Nu Når Og Om På Selv Siden Som Så Til Under Ved Vi`,
};

export const no: Language = {
  ordinalDigits: 3,
  leading:
    "f.eks bl.a dvs pga iflg jf jfr hhv inkl ekskl ca dr prof hr kl vedr evt ev mht ifm iht fhv t.o.m f.o.m",
  ambiguous:
    "m.fl mfl m.m mv cand mag jur philos adm dir avd eng lat red utg mill mrd kr pst pr nr kgl st jr tidl",
  final: "osv f.Kr e.Kr o.l",
  beforeNumber: "jan feb apr aug sep sept okt nov des tlf kap bd",
  starters: `Alle Av Da De Dei Den Denne Der Derfor Det Dette Disse Du Eg Ein Eit En Et Etter For Fra Frå Han Hans Her
    Ho Hun Hva Hvis I Jeg Man Mange Med Men Nå Når Og Om På Selv Siden Som Så Til Under Ved Vi`,
};

export const is: Language = {
  ordinalDigits: 3,
  leading: "t.d m.a þ.e þ.e.a.s u.þ.b a.m.k þ.á.m skv sbr dr sr hr kl próf ca",
  ambiguous: "bls nr kr millj ma þús hf ehf gr mgr sl nk ísl lat útg ritstj",
  final: "o.s.frv o.fl f.Kr e.Kr Kr",
  beforeNumber: "jan feb mar apr jún júl ág ágú sep sept okt nóv des",
  starters: `Að Af Allir Á Árið Ef Eftir Einnig Ekki En Ég Frá Fyrir Hann Hér Hins Hún Í Með Nú Og Samkvæmt Sú Til Um Við
    Það Þar Þau Þá Þegar Þeir Þessi Þetta Þó Því Þær`,
};
