/**
 * Named arguments of labels and text templates that add nothing to a sentence: dates, reasons, and style. Wikis
 * pass a wrapped passage under many names, so any other name counts as text.
 */
export const SILENT_ARGUMENTS = `
  date, data, datum, dátum, dato, fecha, tarih, tarix, tanggal, ngày, дата, датум, ημερομηνία, ամսաթիվ, תאריך,
  تاريخ, تاریخ, তারিখ, दिनांक, 日付, 날짜, time, day, month, year, jour, mois, année, dia, día, mes, any, ano, año,
  reason, raison, motivo, motif, reden, причина, обоснование, comment, commentaire, комментарий, коментар, title,
  talk, talksection, discuss, pre-text, post-text, sure, certain, failed, bot, fix-attempted,
  italic, italics, i, rtl, dir, size, style, class, id, dotted, nodash, lignes, image, imgsize, hyph,
  lang, engvar, link, links, cat, nocat, trans, tam, q, wikidata, preserve, redirect`;
