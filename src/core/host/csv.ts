// What `#host/csv` is outside Node.
import Papa from "papaparse";

export const csvLibrary = () => Papa;
