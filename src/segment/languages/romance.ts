import type { Language } from "../types.js";

export const fr: Language = {
  labels: "vitamine hépatite type classe catégorie série",
  leading: `MM Mme Mmes Mlle Mlles Mgr Pr Me Ste Sts Stes Cie Gal Cdt Lt Cpt c.-à-d p.ex env cf resp dir trad coll
    av apr`,
  ambiguous: `M ex éd éds bd boul chap dép dépt arr hab janv févr fév avr juil juill oct nov déc sq sqq suiv al
    ibid anc angl lat gr all esp ital litt abr adj réf rééd impr ill préf min max tél gén`,
  final: "J.-C J.C",
  beforeNumber: "no nos art sept vol liv sect tab col num fasc",
  starters: `À A Afin Ainsi Alors Après Au Aucun Aujourd Aussi Autre Aux Avant Avec Beaucoup Bien C Car Ce Ceci Cela Celle
    Celles Celui Cependant Certaines Certains Ces Cet Cette Ceux Chaque Chez Comme Comment Contrairement D Dans De Depuis
    Des Dès Deux Donc Du Durant Elle Elles En Enfin Ensuite Entre Et Face Grâce Il Ils J Je L La Là Le Les Leur Leurs
    Lors Lorsque Lui Mais Malgré Même Mon Ne Néanmoins Non Nous On Or Ou Outre Par Parmi Pendant Personne Peu Plus Plusieurs
    Pour Pourquoi Pourtant Puis Qu Quand Quant Que Quelques Qui Rien S Sa Sans Selon Ses Seul Si Son Sous Suite Sur Tous Tout
    Toutefois Toutes Trois Tu Un Une Vers Voici Vous`,
};

export const es: Language = {
  labels: "vitamina hepatitis tipo clase categoría serie siglo",
  leading: `Sr Sra Sres Sras Srta Dra Dres Dña Lic Lcdo Ing Arq Profa Gral Cnel Tte Sgto Cap Pbro Mons Fr Sto Sta
    Excmo Excma Ilmo Ilma Mtro Pdte Avda Av p.ej ej aprox cfr Fco`,
  ambiguous: `EE EE.UU UU Ud Uds Vd Vds Cía Hnos dpto depto prov edit ed eds coord trad dir hab pág págs cap
    admón Gob Univ Edo Col lat ing gr al ibíd cit máx mín ptas izq dcha a.m p.m S.A`,
  final: "a.C d.C",
  beforeNumber: "no núm art vol vols tel ene feb mar abr jun jul ago sep sept oct nov dic",
  starters: `A Actualmente Además Ahora Al Algunas Algunos Allí Ambos Ante Antes Aquí Así Asimismo Aunque Cada Como
    Cómo Con Cuando De Debido Del Desde Después Dicho Dos Durante El Él Ella Ellos En Entonces Entre Era Es Esa Ese Eso Esta
    Está Estas Este Esto Estos Finalmente Fue Fueron Ha Hasta Hay Hoy Incluso La Las Le Lo Los Luego Más Me Mi Mientras
    Muchas Muchos No Nos Otra Otras Otro Otros Para Pero Por Posteriormente Qué Se Según Si Sin Sobre Solo Son Su Sus
    También Tiene Todas Todo Todos Tras Un Una Uno Y Ya Yo`,
};

export const ca: Language = {
  leading: "Sr Sra Srs Sres Srta Dra Mn Sta Excm Hble Il·lm Av Avda p.ex ex aprox",
  ambiguous: "EE UU Cia dept ed coord trad dir hab pàg pàgs cap pl ptes pta màx mín al S.A",
  final: "a.C d.C",
  beforeNumber: "núm art tel gen febr abr jul ag set oct nov des",
  starters: `A Això Així Al Als Amb Aquest Aquesta Aquestes Aquests Ara Com D De Des Després Durant El Ell Ella Els
    En Entre Era És Fins Hi I L La Les Malgrat No Per Però Quan S Segons Si També Tot Tots Un Una Va Van`,
};

export const gl: Language = {
  leading: "Sr Sra Sres Srta Dra Dna Profa Sto Sta Excmo Avda Av p.ex ex aprox",
  ambiguous: "EE UU Vde Cía dpto ed coord trad dir hab páx páxs cap máx mín al S.A",
  final: "a.C d.C",
  beforeNumber: "núm art tel xan feb abr xuñ xul ago set out nov dec",
  starters: `A Ademais Aínda Ao As Así Cando Como Con De Desde Despois Durante E É El Ela En Entre Esta Este Isto
    Foi Hai Mais Na Nas No Non Nos O Os Para Pero Por Se Segundo Sen Tamén Un Unha`,
};

export const pt: Language = {
  labels: "vitamina hepatite tipo classe categoria série século",
  leading: `Sr Sra Srs Sras Srta Dra Drs Profa Eng Arq Exmo Exma Ilmo Pe Fr Sto Sta Gen Cel Ten Sgt Cap Maj Alm Dep
    Sen Gov Pres Av p.ex ex aprox séc sécs`,
  ambiguous: "Cia Ltda Lda depto ed org coord trad dir hab pág págs cap máx mín al Univ lat S.A",
  final: "a.C d.C",
  beforeNumber: "núm art tel jan fev mar abr jun jul ago set out nov dez",
  starters: `A À Agora Ainda Além Alguns Antes Ao Apesar Após As Assim Até Atualmente Com Como Contudo De Depois Desde
    Durante E É Ela Elas Ele Eles Em Embora Enquanto Entre Entretanto Era Essa Esse Esta Este Estes Eu Foi Há Isso Isto
    Já Mais Mas Muitos Na Não Nas No Nos O Os Para Por Porém Quando Se Segundo Seu Seus Sua Também Todos Um Uma`,
};

export const it: Language = {
  labels: "vitamina epatite tipo classe categoria serie",
  leading: `sig sigg sig.ra dott prof proff avv ing arch geom rag on sen mons gen col cap ten magg cav comm egr gent
    SS es p.es cfr ca sec`,
  ambiguous: "ed trad pag pagg ab fraz prov loc lett lat ingl fr ted gr al cit AA VV AA.VV S.p.A S.r.l segg",
  final: "ecc a.C d.C",
  beforeNumber: "art artt num tel tab tav voll feb apr giu lug ago set ott nov dic",
  starters: `A Ad Al Alcuni All Alla Anche Ci Ciò Come Con Così Da Dal Dalla Di Dopo Durante E È Egli Era Essa Esso Fu
    Gli Ha I Il In Infatti Infine Inoltre Io L La Le Lo Ma Mentre Molti Negli Nei Nel Nell Nella Nelle Non Nonostante
    Oggi Per Poi Quando Questa Queste Questi Questo Se Secondo Si Sono Successivamente Tra Tuttavia Tutti Un Una Uno`,
};

export const ro: Language = {
  leading: "dl dna dra dr prof ing conf lect acad gen col lt mr cpt pr sf str bd jud com ex aprox cca resp",
  ambiguous: "ed trad pag sec mun loc lat engl fr germ mil mld ș.a ş.a",
  final: "î.Hr d.Hr Hr î.e.n e.n",
  beforeNumber: "nr art alin cap tel ian feb apr iun iul aug sept oct nov dec",
  starters: `A Acest Aceasta Această Aceste Acesta Acum Apoi Astfel Au Când Cea Cel Cu Dacă Dar De Deși Din După Ea Ei
    El Era Este În Între La Mai Nu O Pe Pentru Prin Se Și Totuși Un`,
};

export const eo: Language = {
  leading: "s-ro d-ro prof ekz t.e t.n i.a vd kp ĉ",
  ambiguous: "k.a k.s eld red trad paĝ jc bv",
  final: "ktp k.t.p a.K p.K",
  beforeNumber: "jan feb mar apr jun jul aŭg sep okt nov dec",
  starters: `Al Ankaŭ Antaŭ Ĉar Ĉi Ĉiu De Dum Ekde El En Estas Ĝi Ili Kaj Kiam Kiel Krom La Laŭ Li Mi Ne Ni Nun Oni
    Per Por Post Poste Se Sed Ŝi Tamen Tiam Tie Tio Tiu Tiuj Vi`,
};
