<?xml version="1.0" encoding="UTF-8"?>
<!-- A sample for trying Inkout. Every person and result in it is made up. -->
<labExport site="Millbrook Clinic" created="2025-03-14">
  <record number="1">
    <patient>
      <name>Marisol Thackeray</name>
      <birthDate>1968-04-23</birthDate>
      <phone>(202) 555-0143</phone>
    </patient>
    <test>Fasting glucose</test>
    <result unit="mmol/L">5.4</result>
    <billing>Sent to <phi>41 Larkspur Row, Fenwick</phi></billing>
    <note>Called Ms Thackeray with the result. No follow-up is needed.</note>
  </record>
  <record number="2">
    <patient>
      <name>Tobias Okonkwo</name>
      <birthDate>1991-11-02</birthDate>
      <phone>(202) 555-0178</phone>
    </patient>
    <test>Total cholesterol</test>
    <result unit="mmol/L">6.1</result>
    <billing>Sent to <phi>7 Quillfeather Lane, Ashby</phi></billing>
    <note>Slightly raised. Repeat in three months.</note>
  </record>
  <record number="3">
    <patient>
      <name>Ingrid Vasquez</name>
      <birthDate>1954-07-30</birthDate>
      <phone>(202) 555-0112</phone>
    </patient>
    <test>Vitamin D</test>
    <result unit="nmol/L">38</result>
    <billing>Sent to <phi>260 Heronsgate, Dunmore</phi></billing>
    <note>Low. Her son, <phi>Anselm</phi>, will collect the prescription.</note>
  </record>
  <record number="4">
    <patient>
      <name>Priya Lindqvist</name>
      <birthDate>1983-01-17</birthDate>
      <phone>(202) 555-0165</phone>
    </patient>
    <test>Ferritin</test>
    <result unit="µg/L">74</result>
    <billing>Sent to <phi>18 Saltmarsh Close, Eastleigh</phi></billing>
    <note>Within the usual range.</note>
  </record>
</labExport>
