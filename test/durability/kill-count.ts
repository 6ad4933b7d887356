/** Kills in each of four kinds of work. CI makes 200 in all, which takes minutes; a plain run makes the first 40. */
export const KILLS = Math.ceil(Number(process.env.TEZGAH_KILLS ?? 40) / 4);
