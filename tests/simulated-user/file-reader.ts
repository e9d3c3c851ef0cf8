/** As much of a browser's as the library uses. */
export class FileReader {
  static readsUnderWay = 0;

  async readAsArrayBuffer(blob) {
    FileReader.readsUnderWay++;
    this.result = await blob.arrayBuffer();
    this.onload();
    FileReader.readsUnderWay--;
  }
}
