<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
  <fonts>
    <font><sz val="11"/><name val="Calibri"/></font>
    <font><b/><sz val="13"/><color rgb="FF0B5461"/><name val="Calibri"/></font>
    <font><b/><sz val="11"/><name val="Calibri"/></font>
    <font><sz val="11"/><color rgb="FF52626B"/><name val="Calibri"/></font>
  </fonts>
  <fills>
    <fill><patternFill patternType="none"/></fill>
    <fill><patternFill patternType="gray125"/></fill>
    <fill><patternFill patternType="solid"><fgColor rgb="FFCFE3E7"/></patternFill></fill>
    <fill><patternFill patternType="solid"><fgColor rgb="FFFFF9D6"/></patternFill></fill>
    <fill><patternFill patternType="solid"><fgColor rgb="FFFFD9A8"/></patternFill></fill>
    <fill><patternFill patternType="solid"><fgColor rgb="FFE4E4E4"/></patternFill></fill>
  </fills>
  <borders><border/></borders>
  <cellStyleXfs><xf/></cellStyleXfs>
  <!-- In the order of Output.Style. -->
  <cellXfs>
    <xf numFmtId="0" fontId="0" fillId="0"/>
    <xf numFmtId="0" fontId="1" fillId="0" applyFont="1"/>
    <xf numFmtId="0" fontId="2" fillId="2" applyFont="1" applyFill="1" applyAlignment="1"><alignment wrapText="1" vertical="top"/></xf>
    <xf numFmtId="0" fontId="0" fillId="3" applyFill="1"/>
    <xf numFmtId="0" fontId="0" fillId="4" applyFill="1"/>
    <xf numFmtId="49" fontId="0" fillId="5" applyFill="1" applyNumberFormat="1"/>
    <xf numFmtId="0" fontId="3" fillId="0" applyFont="1"/>
    <xf numFmtId="49" fontId="0" fillId="0" applyNumberFormat="1"/>
  <xf numFmtId="0" fontId="0" fillId="0" applyAlignment="1"><alignment wrapText="1" vertical="top"/></xf>
  </cellXfs>
</styleSheet>
