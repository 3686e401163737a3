import type { Language } from "../types.js";

export const en: Language = {
  labels: "war vitamin hepatitis type class grade category serie series division plan model appendix",
  leading: `Ms Mx Messrs Mme Mlle Mmes Drs Profs Rev Revd Fr Msgr Mgr Hon Rt Pres Gov Govs Sens Reps Amb Atty
    Supt Insp Det Gen Gens Lt Lieut Col Maj Capt Cpt Cmdr Cdr Comdr Adm Brig Sgt Cpl Pvt Pfc Spc Ens Asst Sen Rep
    Ven Sts Ste Mts v approx esp incl excl abbr abbrev pron transl cit var syn subg cv a.k.a Wm Chas Thos Jas
    Geo Benj Br LCdr Lcdr Mgrs Engr ca Robt Edw Saml Mohd Smt`,
  ambiguous: `al Ave Blvd Rd Ft Pt Ln Hwy Sq Mtn Esq Jnr Snr Cos Pty Mfg Assn Assoc Dept Univ Inst Govt Intl Natl
    Soc Acad Proc Trans Sci Phys Chem Biol Math Med Eng Jan Feb Apr Aug Sep Sept Oct Nov Dec Mon Tue Tues
    Thu Thur Thurs Fri Ala Ariz Ark Calif Colo Conn Fla Ga Ill Ind Kan Kans Ky La Md Mass Mich Minn Miss Mo Mont Neb
    Nev Okla Ore Oreg Pa Tenn Tex Va Vt Wash Wis Wyo Ont ed eds edn est fl ft lit trans tr orig rev repr ret illus
    dir prod pl sing adj adv Gk Lat Ger Heb Skt Bt Bart Dist Div Regt Sec Treas Adj Admin aff nov comb gen misc bef aft abt Hons
    a.m p.m ibid aka cont resp avg sq cu Const Stat Supp Cir Ct App Pub Ann Am Brit Comm Int Hist Bull Zool Bot`,
  final: "lb lbs oz yd yds mi hr hrs yr yrs mph",
  beforeNumber: `no nos vols art arts ch chap chaps sec sect para paras pt figs eq eqs ref refs pg ver ep ex
    Mar Jun Jul Sat Sun Wed Ps Matt Rom Cor Deut Exod Lev Num Isa Jer Ezek Dan Gal Eph Phil Tim Pet Sam Hob
    Prop Res Doc Ord Reg Cap Rte Apt Bk tel ext max min pop circ cat anno`,
  starters: `A About According Accordingly Across Additionally After Afterwards Again Against All Almost Along Already
    Also Although Among An And Another Any Apart Are Around As At Based Because Before Beginning Being Besides
    Between Both But By Can Consequently Conversely Could Currently Despite Did Does Due During Each Earlier Early
    Eight Either Elsewhere Even Eventually Every Everyone Examples Few Finally Five Following For Four From Further
    Furthermore Generally Given Had Has Have Having He Hence Her Here His Historically How However I If In Indeed
    Initially Instead Is It Its Just Last Later Like Likewise Many Meanwhile More Moreover Most Much My Nearly
    Neither Nevertheless No Nobody None Nonetheless Nor Not Nothing Now Of Often On Once One Only Or Originally Other
    Others Otherwise Our Out Outside Over Overall People Perhaps Please Previously Prior Rather Recently See Several She
    Shortly Should Similarly Since Six So Some Sometimes Soon Still Subsequently Such That The Their Then There
    Thereafter Therefore These They This Those Though Three Through Throughout Thus To Today Together Two Typically
    Ultimately Under Unfortunately Unless Unlike Until Upon Using Usually Various Was We Were What When Whenever Where
    Whereas Whether Which While Whilst Who Why With Within Without Would Yes Yet You Your`,
};
