<?xml version="1.0" encoding="utf-8"?>
<!-- un-comment this line to enable validation
-->
<rdf:RDF xmlns:cim="http://iec.ch/TC57/CIM100#" xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<!--
-->
<cim:IEC61970CIMVersion rdf:about="urn:uuid:087DDDF0-FFF1-4998-806E-6E9FCAA3A6BD">
  <cim:IEC61970CIMVersion.version>IEC61970CIM100</cim:IEC61970CIMVersion.version>
  <cim:IEC61970CIMVersion.date>2019-04-01</cim:IEC61970CIMVersion.date>
</cim:IEC61970CIMVersion>
<cim:CoordinateSystem rdf:about="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D">
  <cim:IdentifiedObject.mRID>1AF2A953-B244-4D6D-9E95-002C1E1D084D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_CrsUrn</cim:IdentifiedObject.name>
  <cim:CoordinateSystem.crsUrn>OpenDSSLocalBusCoordinates</cim:CoordinateSystem.crsUrn>
</cim:CoordinateSystem>
<cim:GeographicalRegion rdf:about="urn:uuid:54D10BC7-62D4-4D13-BD4B-BA643EF11C63">
  <cim:IdentifiedObject.mRID>54D10BC7-62D4-4D13-BD4B-BA643EF11C63</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_Region</cim:IdentifiedObject.name>
</cim:GeographicalRegion>
<cim:SubGeographicalRegion rdf:about="urn:uuid:B4701359-5A6B-4824-9320-4229A35587B2">
  <cim:IdentifiedObject.mRID>B4701359-5A6B-4824-9320-4229A35587B2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_SubRegion</cim:IdentifiedObject.name>
  <cim:SubGeographicalRegion.Region rdf:resource="urn:uuid:54D10BC7-62D4-4D13-BD4B-BA643EF11C63"/>
</cim:SubGeographicalRegion>
<cim:Substation rdf:about="urn:uuid:56E45DA6-D0B3-4832-A75B-326AC3C05506">
  <cim:IdentifiedObject.mRID>56E45DA6-D0B3-4832-A75B-326AC3C05506</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_Substation</cim:IdentifiedObject.name>
  <cim:Substation.Region rdf:resource="urn:uuid:B4701359-5A6B-4824-9320-4229A35587B2"/>
</cim:Substation>
<cim:Location rdf:about="urn:uuid:8E4E3C92-0B7A-4F74-8FD2-CC10F74E452F">
  <cim:IdentifiedObject.mRID>8E4E3C92-0B7A-4F74-8FD2-CC10F74E452F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_Location</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:Feeder rdf:about="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62">
  <cim:IdentifiedObject.mRID>49AD8E07-3BF9-A4E2-CB8F-C3722F837B62</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt</cim:IdentifiedObject.name>
  <cim:Feeder.NormalEnergizingSubstation rdf:resource="urn:uuid:56E45DA6-D0B3-4832-A75B-326AC3C05506"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:8E4E3C92-0B7A-4F74-8FD2-CC10F74E452F"/>
</cim:Feeder>
<cim:OperationalLimitType rdf:about="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB">
  <cim:IdentifiedObject.mRID>EC7F968E-2EDE-4007-B5AB-6DB38E4113FB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_NormAmpsType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>5E9</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.absoluteValue"/>
</cim:OperationalLimitType>
<cim:OperationalLimitType rdf:about="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746">
  <cim:IdentifiedObject.mRID>9CA1FF05-F0F2-4D79-8241-4C681DD0F746</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_EmergencyAmpsType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>7200</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.absoluteValue"/>
</cim:OperationalLimitType>
<cim:OperationalLimitType rdf:about="urn:uuid:37760DA6-EE8A-4CA5-9A93-75EA7134E927">
  <cim:IdentifiedObject.mRID>37760DA6-EE8A-4CA5-9A93-75EA7134E927</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_RangeAHiType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>5E9</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.high"/>
</cim:OperationalLimitType>
<cim:OperationalLimitType rdf:about="urn:uuid:9C12D8F5-097B-40F8-86F8-1D8F49665C00">
  <cim:IdentifiedObject.mRID>9C12D8F5-097B-40F8-86F8-1D8F49665C00</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_RangeALoType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>5E9</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.low"/>
</cim:OperationalLimitType>
<cim:OperationalLimitType rdf:about="urn:uuid:976BC86A-5BBF-4308-94AD-71855D644ECB">
  <cim:IdentifiedObject.mRID>976BC86A-5BBF-4308-94AD-71855D644ECB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_RangeBHiType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>86400</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.high"/>
</cim:OperationalLimitType>
<cim:OperationalLimitType rdf:about="urn:uuid:9B47782C-B78D-4627-82EF-4B87CAD7142E">
  <cim:IdentifiedObject.mRID>9B47782C-B78D-4627-82EF-4B87CAD7142E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_RangeBLoType</cim:IdentifiedObject.name>
  <cim:OperationalLimitType.acceptableDuration>86400</cim:OperationalLimitType.acceptableDuration>
  <cim:OperationalLimitType.direction rdf:resource="http://iec.ch/TC57/CIM100#OperationalLimitDirectionKind.low"/>
</cim:OperationalLimitType>
<cim:BaseVoltage rdf:about="urn:uuid:A7580663-0A6B-43E7-B1DF-45A4D25F0F97">
  <cim:IdentifiedObject.mRID>A7580663-0A6B-43E7-B1DF-45A4D25F0F97</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>BaseV_115.0000</cim:IdentifiedObject.name>
  <cim:BaseVoltage.nominalVoltage>115000</cim:BaseVoltage.nominalVoltage>
</cim:BaseVoltage>
<cim:OperationalLimitSet rdf:about="urn:uuid:D854B83E-F5A9-46CC-BF64-05EA5F7DBF4B">
  <cim:IdentifiedObject.mRID>D854B83E-F5A9-46CC-BF64-05EA5F7DBF4B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_115.0000</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:VoltageLimit rdf:about="urn:uuid:BFC6C09E-9C0F-4171-B9C6-D13A77DD3B8B">
  <cim:IdentifiedObject.mRID>BFC6C09E-9C0F-4171-B9C6-D13A77DD3B8B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_115.0000_RangeAHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:D854B83E-F5A9-46CC-BF64-05EA5F7DBF4B"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:37760DA6-EE8A-4CA5-9A93-75EA7134E927"/>
  <cim:VoltageLimit.value>120750</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:D28DC3B2-D60A-4647-853B-8ED3BA10B3B5">
  <cim:IdentifiedObject.mRID>D28DC3B2-D60A-4647-853B-8ED3BA10B3B5</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_115.0000_RangeALo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:D854B83E-F5A9-46CC-BF64-05EA5F7DBF4B"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9C12D8F5-097B-40F8-86F8-1D8F49665C00"/>
  <cim:VoltageLimit.value>109250</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:96B61A6B-5EF7-40A1-A52F-887B50E67301">
  <cim:IdentifiedObject.mRID>96B61A6B-5EF7-40A1-A52F-887B50E67301</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_115.0000_RangeBHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:D854B83E-F5A9-46CC-BF64-05EA5F7DBF4B"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:976BC86A-5BBF-4308-94AD-71855D644ECB"/>
  <cim:VoltageLimit.value>121708.33</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:5937410F-A383-4B14-87F4-52146D4BC7DA">
  <cim:IdentifiedObject.mRID>5937410F-A383-4B14-87F4-52146D4BC7DA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_115.0000_RangeBLo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:D854B83E-F5A9-46CC-BF64-05EA5F7DBF4B"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9B47782C-B78D-4627-82EF-4B87CAD7142E"/>
  <cim:VoltageLimit.value>105416.67</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:BaseVoltage rdf:about="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D">
  <cim:IdentifiedObject.mRID>2A158E0C-CD01-4A50-AEBA-59D761FCF15D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>BaseV_4.1600</cim:IdentifiedObject.name>
  <cim:BaseVoltage.nominalVoltage>4160</cim:BaseVoltage.nominalVoltage>
</cim:BaseVoltage>
<cim:OperationalLimitSet rdf:about="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125">
  <cim:IdentifiedObject.mRID>8BA33FAD-F0EB-453F-93DD-8780D865B125</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_4.1600</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:VoltageLimit rdf:about="urn:uuid:65D9EB2E-59A2-49F0-8247-E5ACFF30B0F0">
  <cim:IdentifiedObject.mRID>65D9EB2E-59A2-49F0-8247-E5ACFF30B0F0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_4.1600_RangeAHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:37760DA6-EE8A-4CA5-9A93-75EA7134E927"/>
  <cim:VoltageLimit.value>4368</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:63DB5802-F634-48E7-A4BF-57621DEC7B40">
  <cim:IdentifiedObject.mRID>63DB5802-F634-48E7-A4BF-57621DEC7B40</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_4.1600_RangeALo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9C12D8F5-097B-40F8-86F8-1D8F49665C00"/>
  <cim:VoltageLimit.value>3952</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:DE58BE9E-4EBF-4AD7-B68F-1A3A9155E2E1">
  <cim:IdentifiedObject.mRID>DE58BE9E-4EBF-4AD7-B68F-1A3A9155E2E1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_4.1600_RangeBHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:976BC86A-5BBF-4308-94AD-71855D644ECB"/>
  <cim:VoltageLimit.value>4402.6665</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:A5B108CE-16AA-47C4-AE49-D820B3F67F06">
  <cim:IdentifiedObject.mRID>A5B108CE-16AA-47C4-AE49-D820B3F67F06</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_4.1600_RangeBLo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9B47782C-B78D-4627-82EF-4B87CAD7142E"/>
  <cim:VoltageLimit.value>3813.3335</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:BaseVoltage rdf:about="urn:uuid:E2C65193-0992-4022-B177-DAA954A56960">
  <cim:IdentifiedObject.mRID>E2C65193-0992-4022-B177-DAA954A56960</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>BaseV_13.2000</cim:IdentifiedObject.name>
  <cim:BaseVoltage.nominalVoltage>13200</cim:BaseVoltage.nominalVoltage>
</cim:BaseVoltage>
<cim:OperationalLimitSet rdf:about="urn:uuid:CE1E7B0E-AC41-4ED5-8F9B-9A569DF3D6D8">
  <cim:IdentifiedObject.mRID>CE1E7B0E-AC41-4ED5-8F9B-9A569DF3D6D8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_13.2000</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:VoltageLimit rdf:about="urn:uuid:117B9330-3058-4A40-9E16-97118E946CF6">
  <cim:IdentifiedObject.mRID>117B9330-3058-4A40-9E16-97118E946CF6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_13.2000_RangeAHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:CE1E7B0E-AC41-4ED5-8F9B-9A569DF3D6D8"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:37760DA6-EE8A-4CA5-9A93-75EA7134E927"/>
  <cim:VoltageLimit.value>13860</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:44568B6A-4E17-40F3-A71B-3802F8FFE076">
  <cim:IdentifiedObject.mRID>44568B6A-4E17-40F3-A71B-3802F8FFE076</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_13.2000_RangeALo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:CE1E7B0E-AC41-4ED5-8F9B-9A569DF3D6D8"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9C12D8F5-097B-40F8-86F8-1D8F49665C00"/>
  <cim:VoltageLimit.value>12540</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:CA8DC1D0-51DA-4BA3-BFF6-536238DF06B5">
  <cim:IdentifiedObject.mRID>CA8DC1D0-51DA-4BA3-BFF6-536238DF06B5</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_13.2000_RangeBHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:CE1E7B0E-AC41-4ED5-8F9B-9A569DF3D6D8"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:976BC86A-5BBF-4308-94AD-71855D644ECB"/>
  <cim:VoltageLimit.value>13970</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:41A1AB58-E781-4C09-B440-FD89058B9551">
  <cim:IdentifiedObject.mRID>41A1AB58-E781-4C09-B440-FD89058B9551</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_13.2000_RangeBLo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:CE1E7B0E-AC41-4ED5-8F9B-9A569DF3D6D8"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9B47782C-B78D-4627-82EF-4B87CAD7142E"/>
  <cim:VoltageLimit.value>12100</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:BaseVoltage rdf:about="urn:uuid:11A577F8-F9E2-41D1-81E3-6CF46A310F5C">
  <cim:IdentifiedObject.mRID>11A577F8-F9E2-41D1-81E3-6CF46A310F5C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>BaseV_0.4800</cim:IdentifiedObject.name>
  <cim:BaseVoltage.nominalVoltage>480</cim:BaseVoltage.nominalVoltage>
</cim:BaseVoltage>
<cim:OperationalLimitSet rdf:about="urn:uuid:9A1AB4C9-6C2E-49A3-B38B-7362657AD03D">
  <cim:IdentifiedObject.mRID>9A1AB4C9-6C2E-49A3-B38B-7362657AD03D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_0.4800</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:VoltageLimit rdf:about="urn:uuid:B476079F-ADB6-40CC-AE2E-F047D9443BC6">
  <cim:IdentifiedObject.mRID>B476079F-ADB6-40CC-AE2E-F047D9443BC6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_0.4800_RangeAHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:9A1AB4C9-6C2E-49A3-B38B-7362657AD03D"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:37760DA6-EE8A-4CA5-9A93-75EA7134E927"/>
  <cim:VoltageLimit.value>504</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:ACC03952-80FF-404C-9C6F-FCE48037A682">
  <cim:IdentifiedObject.mRID>ACC03952-80FF-404C-9C6F-FCE48037A682</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_0.4800_RangeALo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:9A1AB4C9-6C2E-49A3-B38B-7362657AD03D"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9C12D8F5-097B-40F8-86F8-1D8F49665C00"/>
  <cim:VoltageLimit.value>456</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:CD71471B-2495-4AF5-BA50-8AB6833E3566">
  <cim:IdentifiedObject.mRID>CD71471B-2495-4AF5-BA50-8AB6833E3566</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_0.4800_RangeBHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:9A1AB4C9-6C2E-49A3-B38B-7362657AD03D"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:976BC86A-5BBF-4308-94AD-71855D644ECB"/>
  <cim:VoltageLimit.value>507.99998</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:46FDA9B4-749A-4274-BD59-40410944340F">
  <cim:IdentifiedObject.mRID>46FDA9B4-749A-4274-BD59-40410944340F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_0.4800_RangeBLo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:9A1AB4C9-6C2E-49A3-B38B-7362657AD03D"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9B47782C-B78D-4627-82EF-4B87CAD7142E"/>
  <cim:VoltageLimit.value>440.00002</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:BaseVoltage rdf:about="urn:uuid:D5404A34-509A-41B1-8CAA-44712A11F6C6">
  <cim:IdentifiedObject.mRID>D5404A34-509A-41B1-8CAA-44712A11F6C6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>BaseV_0.2080</cim:IdentifiedObject.name>
  <cim:BaseVoltage.nominalVoltage>208</cim:BaseVoltage.nominalVoltage>
</cim:BaseVoltage>
<cim:OperationalLimitSet rdf:about="urn:uuid:35717635-E5B9-48CE-A10E-243D425444A3">
  <cim:IdentifiedObject.mRID>35717635-E5B9-48CE-A10E-243D425444A3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_0.2080</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:VoltageLimit rdf:about="urn:uuid:2CD39600-C263-4534-B6F5-AD83796701BE">
  <cim:IdentifiedObject.mRID>2CD39600-C263-4534-B6F5-AD83796701BE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_0.2080_RangeAHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:35717635-E5B9-48CE-A10E-243D425444A3"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:37760DA6-EE8A-4CA5-9A93-75EA7134E927"/>
  <cim:VoltageLimit.value>218.4</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:B445E5C0-1005-4207-AA48-4684203B6330">
  <cim:IdentifiedObject.mRID>B445E5C0-1005-4207-AA48-4684203B6330</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_0.2080_RangeALo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:35717635-E5B9-48CE-A10E-243D425444A3"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9C12D8F5-097B-40F8-86F8-1D8F49665C00"/>
  <cim:VoltageLimit.value>197.6</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:4371EAB4-7748-4F07-A40A-F01D369F28ED">
  <cim:IdentifiedObject.mRID>4371EAB4-7748-4F07-A40A-F01D369F28ED</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_0.2080_RangeBHi</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:35717635-E5B9-48CE-A10E-243D425444A3"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:976BC86A-5BBF-4308-94AD-71855D644ECB"/>
  <cim:VoltageLimit.value>220.13333</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:VoltageLimit rdf:about="urn:uuid:E9012C0A-6753-4DCD-82D8-25CF53B58A79">
  <cim:IdentifiedObject.mRID>E9012C0A-6753-4DCD-82D8-25CF53B58A79</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimV_0.2080_RangeBLo</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:35717635-E5B9-48CE-A10E-243D425444A3"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9B47782C-B78D-4627-82EF-4B87CAD7142E"/>
  <cim:VoltageLimit.value>190.66667</cim:VoltageLimit.value>
</cim:VoltageLimit>
<cim:TopologicalNode rdf:about="urn:uuid:A7CAAC2F-EC2B-4DF3-BD28-C8CCA20D7B7A">
  <cim:IdentifiedObject.mRID>A7CAAC2F-EC2B-4DF3-BD28-C8CCA20D7B7A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sourcebus</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:A8A25B50-3AE3-4A31-A18B-B3FA13397ED3">
  <cim:IdentifiedObject.mRID>A8A25B50-3AE3-4A31-A18B-B3FA13397ED3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sourcebus</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:A7CAAC2F-EC2B-4DF3-BD28-C8CCA20D7B7A"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:D854B83E-F5A9-46CC-BF64-05EA5F7DBF4B"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:17E0320F-9A09-4C78-8511-7DFF5F56E330">
  <cim:IdentifiedObject.mRID>17E0320F-9A09-4C78-8511-7DFF5F56E330</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>650</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:7BEDDADD-0A14-429F-8601-9EA8B892CA6E">
  <cim:IdentifiedObject.mRID>7BEDDADD-0A14-429F-8601-9EA8B892CA6E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>650</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:17E0320F-9A09-4C78-8511-7DFF5F56E330"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:667E5780-43BD-4B6E-A10F-7DD6BD093AD7">
  <cim:IdentifiedObject.mRID>667E5780-43BD-4B6E-A10F-7DD6BD093AD7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>650z</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:04984C4D-CC29-477A-9AF4-61AC7D74F16F">
  <cim:IdentifiedObject.mRID>04984C4D-CC29-477A-9AF4-61AC7D74F16F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>650z</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:667E5780-43BD-4B6E-A10F-7DD6BD093AD7"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:CE1E7B0E-AC41-4ED5-8F9B-9A569DF3D6D8"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:05986852-EA90-4D75-AB5C-5955AB138354">
  <cim:IdentifiedObject.mRID>05986852-EA90-4D75-AB5C-5955AB138354</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>brkr</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:94F822E0-7130-4205-8597-B47110BBEF4B">
  <cim:IdentifiedObject.mRID>94F822E0-7130-4205-8597-B47110BBEF4B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>brkr</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:05986852-EA90-4D75-AB5C-5955AB138354"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:54D52F71-9CC6-4C4D-8D5F-75A1C8F23BD8">
  <cim:IdentifiedObject.mRID>54D52F71-9CC6-4C4D-8D5F-75A1C8F23BD8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>rg60</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:673E896A-DCBF-4E43-9924-BEB31C5B6005">
  <cim:IdentifiedObject.mRID>673E896A-DCBF-4E43-9924-BEB31C5B6005</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>rg60</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:54D52F71-9CC6-4C4D-8D5F-75A1C8F23BD8"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:322BA783-D8DE-454F-94D8-97692B3D6D9C">
  <cim:IdentifiedObject.mRID>322BA783-D8DE-454F-94D8-97692B3D6D9C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>xf1</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:ADDB7A30-5A3C-4179-AF5D-5C9A7213B0E7">
  <cim:IdentifiedObject.mRID>ADDB7A30-5A3C-4179-AF5D-5C9A7213B0E7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>xf1</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:322BA783-D8DE-454F-94D8-97692B3D6D9C"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:EEC222F0-A752-4673-8948-E24A90779FB2">
  <cim:IdentifiedObject.mRID>EEC222F0-A752-4673-8948-E24A90779FB2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:0DCC57AF-F4FA-457D-BB24-2EFDA9865A1A">
  <cim:IdentifiedObject.mRID>0DCC57AF-F4FA-457D-BB24-2EFDA9865A1A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:EEC222F0-A752-4673-8948-E24A90779FB2"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:9A1AB4C9-6C2E-49A3-B38B-7362657AD03D"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:F42B8148-563B-4D41-8F20-3DE4DB53DE6E">
  <cim:IdentifiedObject.mRID>F42B8148-563B-4D41-8F20-3DE4DB53DE6E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:30BE5988-DE57-4E0C-AB08-50D5A13D2C1B">
  <cim:IdentifiedObject.mRID>30BE5988-DE57-4E0C-AB08-50D5A13D2C1B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:F42B8148-563B-4D41-8F20-3DE4DB53DE6E"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:B6D5060C-1CB7-4394-A1C6-AF4459E1E27C">
  <cim:IdentifiedObject.mRID>B6D5060C-1CB7-4394-A1C6-AF4459E1E27C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:0124E881-B82D-4206-BBDF-37D585159872">
  <cim:IdentifiedObject.mRID>0124E881-B82D-4206-BBDF-37D585159872</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:B6D5060C-1CB7-4394-A1C6-AF4459E1E27C"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:9B50CD63-C3E3-4D60-9222-28343AA285D9">
  <cim:IdentifiedObject.mRID>9B50CD63-C3E3-4D60-9222-28343AA285D9</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>646</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:8C58660F-C62C-4903-BE72-22F1255B1E62">
  <cim:IdentifiedObject.mRID>8C58660F-C62C-4903-BE72-22F1255B1E62</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>646</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:9B50CD63-C3E3-4D60-9222-28343AA285D9"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:27A0FFC0-76CE-4BD7-A95F-BD8EB7CE4390">
  <cim:IdentifiedObject.mRID>27A0FFC0-76CE-4BD7-A95F-BD8EB7CE4390</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:E5B2888B-B60D-4DA6-A4F7-17EB849D28B2">
  <cim:IdentifiedObject.mRID>E5B2888B-B60D-4DA6-A4F7-17EB849D28B2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:27A0FFC0-76CE-4BD7-A95F-BD8EB7CE4390"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:A2C6F0B0-687B-48F3-8957-B8215B4464A7">
  <cim:IdentifiedObject.mRID>A2C6F0B0-687B-48F3-8957-B8215B4464A7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:63DFBEA0-CD06-4D2E-B956-DF9517BE057B">
  <cim:IdentifiedObject.mRID>63DFBEA0-CD06-4D2E-B956-DF9517BE057B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:A2C6F0B0-687B-48F3-8957-B8215B4464A7"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:EF58897E-009D-4CA2-83F7-0D8714D06256">
  <cim:IdentifiedObject.mRID>EF58897E-009D-4CA2-83F7-0D8714D06256</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>611</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:DBFA8EFA-B397-40DA-9642-60E8DE4B3471">
  <cim:IdentifiedObject.mRID>DBFA8EFA-B397-40DA-9642-60E8DE4B3471</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>611</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:EF58897E-009D-4CA2-83F7-0D8714D06256"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:D6B0F055-E3B6-48D6-A414-816F51DFD6B9">
  <cim:IdentifiedObject.mRID>D6B0F055-E3B6-48D6-A414-816F51DFD6B9</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>652</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:0F1E28C3-6C44-4F88-B79C-2FDBCA4487B2">
  <cim:IdentifiedObject.mRID>0F1E28C3-6C44-4F88-B79C-2FDBCA4487B2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>652</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:D6B0F055-E3B6-48D6-A414-816F51DFD6B9"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:B92AC243-2C9B-4B9B-B850-8E75FED50D92">
  <cim:IdentifiedObject.mRID>B92AC243-2C9B-4B9B-B850-8E75FED50D92</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:DC889FA5-7B28-4273-A1D7-205BE3E0BFED">
  <cim:IdentifiedObject.mRID>DC889FA5-7B28-4273-A1D7-205BE3E0BFED</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:B92AC243-2C9B-4B9B-B850-8E75FED50D92"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:A1F004B5-3980-4A76-A551-B135E54B980F">
  <cim:IdentifiedObject.mRID>A1F004B5-3980-4A76-A551-B135E54B980F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:6CB5E5CE-2CD0-40CC-A979-B4F9ED05E49B">
  <cim:IdentifiedObject.mRID>6CB5E5CE-2CD0-40CC-A979-B4F9ED05E49B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:A1F004B5-3980-4A76-A551-B135E54B980F"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:2ABB94F8-4498-4A89-9A7D-AAB7A30F83DB">
  <cim:IdentifiedObject.mRID>2ABB94F8-4498-4A89-9A7D-AAB7A30F83DB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mid</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:421E99BE-A834-4809-B924-84D88F634A45">
  <cim:IdentifiedObject.mRID>421E99BE-A834-4809-B924-84D88F634A45</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mid</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:2ABB94F8-4498-4A89-9A7D-AAB7A30F83DB"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:37247AEB-4CD2-43CE-B772-A2DBA34ABF92">
  <cim:IdentifiedObject.mRID>37247AEB-4CD2-43CE-B772-A2DBA34ABF92</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>680</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:76D6D03C-967C-4E12-836D-A98DF3552BC7">
  <cim:IdentifiedObject.mRID>76D6D03C-967C-4E12-836D-A98DF3552BC7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>680</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:37247AEB-4CD2-43CE-B772-A2DBA34ABF92"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:9B17F800-57DF-43EF-8713-79D246DE7E07">
  <cim:IdentifiedObject.mRID>9B17F800-57DF-43EF-8713-79D246DE7E07</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>633</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:C6256170-E6ED-4F91-8EBD-748090C3FDD5">
  <cim:IdentifiedObject.mRID>C6256170-E6ED-4F91-8EBD-748090C3FDD5</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>633</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:9B17F800-57DF-43EF-8713-79D246DE7E07"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:60D1A23C-1EA1-4B8C-B5DE-A8D77E05D6F2">
  <cim:IdentifiedObject.mRID>60D1A23C-1EA1-4B8C-B5DE-A8D77E05D6F2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:8E99F99D-FE8F-420B-AC49-0B52DF5362AB">
  <cim:IdentifiedObject.mRID>8E99F99D-FE8F-420B-AC49-0B52DF5362AB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:60D1A23C-1EA1-4B8C-B5DE-A8D77E05D6F2"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:E51C26C1-D734-45CD-958E-8C340B8EA7CE">
  <cim:IdentifiedObject.mRID>E51C26C1-D734-45CD-958E-8C340B8EA7CE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tap</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:2A6DC4DD-D3DC-434D-A187-D2C58A0A72C8">
  <cim:IdentifiedObject.mRID>2A6DC4DD-D3DC-434D-A187-D2C58A0A72C8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tap</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:E51C26C1-D734-45CD-958E-8C340B8EA7CE"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:8BA33FAD-F0EB-453F-93DD-8780D865B125"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalNode rdf:about="urn:uuid:0A34E5AE-8BBD-4687-B201-70B5C0AC4CEF">
  <cim:IdentifiedObject.mRID>0A34E5AE-8BBD-4687-B201-70B5C0AC4CEF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house</cim:IdentifiedObject.name>
  <cim:TopologicalNode.TopologicalIsland rdf:resource="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED"/>
</cim:TopologicalNode>
<cim:ConnectivityNode rdf:about="urn:uuid:0A98A62D-7642-4F03-8317-A8605CBDBA37">
  <cim:IdentifiedObject.mRID>0A98A62D-7642-4F03-8317-A8605CBDBA37</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house</cim:IdentifiedObject.name>
  <cim:ConnectivityNode.TopologicalNode rdf:resource="urn:uuid:0A34E5AE-8BBD-4687-B201-70B5C0AC4CEF"/>
  <cim:ConnectivityNode.OperationalLimitSet rdf:resource="urn:uuid:35717635-E5B9-48CE-A10E-243D425444A3"/>
  <cim:ConnectivityNode.ConnectivityNodeContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
</cim:ConnectivityNode>
<cim:TopologicalIsland rdf:about="urn:uuid:DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED">
  <cim:IdentifiedObject.mRID>DD87C83F-2A07-49AB-AA0A-BB1E36C3BAED</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ieee13nodeckt_Island</cim:IdentifiedObject.name>
  <cim:TopologicalIsland.AngleRefTopologicalNode rdf:resource="urn:uuid:A7CAAC2F-EC2B-4DF3-BD28-C8CCA20D7B7A"/>
</cim:TopologicalIsland>
<cim:PhotovoltaicUnit rdf:about="urn:uuid:15EEE173-CC90-4888-B9B8-43916D56890C">
  <cim:IdentifiedObject.mRID>15EEE173-CC90-4888-B9B8-43916D56890C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school</cim:IdentifiedObject.name>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:83FA529E-9B45-4022-BD00-3E9867EFD55D"/>
  <cim:PowerElectronicsUnit.maxP>300000</cim:PowerElectronicsUnit.maxP>
  <cim:PowerElectronicsUnit.minP>60000</cim:PowerElectronicsUnit.minP>
</cim:PhotovoltaicUnit>
<cim:PowerElectronicsConnection rdf:about="urn:uuid:D2E930A7-B136-4ACA-A996-8DB5C60AADF3">
  <cim:IdentifiedObject.mRID>D2E930A7-B136-4ACA-A996-8DB5C60AADF3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:PowerElectronicsConnection.PowerElectronicsUnit rdf:resource="urn:uuid:15EEE173-CC90-4888-B9B8-43916D56890C"/>
  <cim:PowerElectronicsConnection.maxIFault>1.1111111</cim:PowerElectronicsConnection.maxIFault>
  <cim:PowerElectronicsConnection.p>240000</cim:PowerElectronicsConnection.p>
  <cim:PowerElectronicsConnection.q>0</cim:PowerElectronicsConnection.q>
  <cim:PowerElectronicsConnection.controlMode rdf:resource="http://iec.ch/TC57/CIM100#ConverterControlModeKind.constantPowerFactor"/>
  <cim:PowerElectronicsConnection.ratedS>300000</cim:PowerElectronicsConnection.ratedS>
  <cim:PowerElectronicsConnection.ratedU>480</cim:PowerElectronicsConnection.ratedU>
  <cim:PowerElectronicsConnection.maxQ>75000</cim:PowerElectronicsConnection.maxQ>
  <cim:PowerElectronicsConnection.minQ>-75000</cim:PowerElectronicsConnection.minQ>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:83FA529E-9B45-4022-BD00-3E9867EFD55D"/>
</cim:PowerElectronicsConnection>
<cim:Terminal rdf:about="urn:uuid:A55AC772-D3F2-48AF-8C84-E80F43198C72">
  <cim:IdentifiedObject.mRID>A55AC772-D3F2-48AF-8C84-E80F43198C72</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:D2E930A7-B136-4ACA-A996-8DB5C60AADF3"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0DCC57AF-F4FA-457D-BB24-2EFDA9865A1A"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:83FA529E-9B45-4022-BD00-3E9867EFD55D">
  <cim:IdentifiedObject.mRID>83FA529E-9B45-4022-BD00-3E9867EFD55D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:05F2AFBD-33EC-4FD0-9AB6-AEF3DA2EA417">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:83FA529E-9B45-4022-BD00-3E9867EFD55D"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PhotovoltaicUnit rdf:about="urn:uuid:1E58BE0E-7D37-46A5-A8A2-04B56C78E50A">
  <cim:IdentifiedObject.mRID>1E58BE0E-7D37-46A5-A8A2-04B56C78E50A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house</cim:IdentifiedObject.name>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:EF80FC47-029B-401F-9E63-45BE7AB0530B"/>
  <cim:PowerElectronicsUnit.maxP>5000</cim:PowerElectronicsUnit.maxP>
  <cim:PowerElectronicsUnit.minP>1000</cim:PowerElectronicsUnit.minP>
</cim:PhotovoltaicUnit>
<cim:PowerElectronicsConnection rdf:about="urn:uuid:CEC0FC3A-0FD1-4F1C-9C51-7D9BEF4D8222">
  <cim:IdentifiedObject.mRID>CEC0FC3A-0FD1-4F1C-9C51-7D9BEF4D8222</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:PowerElectronicsConnection.PowerElectronicsUnit rdf:resource="urn:uuid:1E58BE0E-7D37-46A5-A8A2-04B56C78E50A"/>
  <cim:PowerElectronicsConnection.maxIFault>1.1111111</cim:PowerElectronicsConnection.maxIFault>
  <cim:PowerElectronicsConnection.p>4000</cim:PowerElectronicsConnection.p>
  <cim:PowerElectronicsConnection.q>0</cim:PowerElectronicsConnection.q>
  <cim:PowerElectronicsConnection.controlMode rdf:resource="http://iec.ch/TC57/CIM100#ConverterControlModeKind.constantPowerFactor"/>
  <cim:PowerElectronicsConnection.ratedS>5000</cim:PowerElectronicsConnection.ratedS>
  <cim:PowerElectronicsConnection.ratedU>208</cim:PowerElectronicsConnection.ratedU>
  <cim:PowerElectronicsConnection.maxQ>1250</cim:PowerElectronicsConnection.maxQ>
  <cim:PowerElectronicsConnection.minQ>-1250</cim:PowerElectronicsConnection.minQ>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:EF80FC47-029B-401F-9E63-45BE7AB0530B"/>
</cim:PowerElectronicsConnection>
<cim:PowerElectronicsConnectionPhase rdf:about="urn:uuid:CCB76658-7775-4B97-95C8-9003986F20C3">
  <cim:IdentifiedObject.mRID>CCB76658-7775-4B97-95C8-9003986F20C3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_s1</cim:IdentifiedObject.name>
  <cim:PowerElectronicsConnectionPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.s1"/>
  <cim:PowerElectronicsConnectionPhase.p>2000</cim:PowerElectronicsConnectionPhase.p>
  <cim:PowerElectronicsConnectionPhase.q>0</cim:PowerElectronicsConnectionPhase.q>
  <cim:PowerElectronicsConnectionPhase.PowerElectronicsConnection rdf:resource="urn:uuid:CEC0FC3A-0FD1-4F1C-9C51-7D9BEF4D8222"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:EF80FC47-029B-401F-9E63-45BE7AB0530B"/>
</cim:PowerElectronicsConnectionPhase>
<cim:PowerElectronicsConnectionPhase rdf:about="urn:uuid:93759898-98F2-4D75-97E3-C57F3F7B20FF">
  <cim:IdentifiedObject.mRID>93759898-98F2-4D75-97E3-C57F3F7B20FF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_s2</cim:IdentifiedObject.name>
  <cim:PowerElectronicsConnectionPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.s2"/>
  <cim:PowerElectronicsConnectionPhase.p>2000</cim:PowerElectronicsConnectionPhase.p>
  <cim:PowerElectronicsConnectionPhase.q>0</cim:PowerElectronicsConnectionPhase.q>
  <cim:PowerElectronicsConnectionPhase.PowerElectronicsConnection rdf:resource="urn:uuid:CEC0FC3A-0FD1-4F1C-9C51-7D9BEF4D8222"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:EF80FC47-029B-401F-9E63-45BE7AB0530B"/>
</cim:PowerElectronicsConnectionPhase>
<cim:Terminal rdf:about="urn:uuid:337F7A56-C530-4F05-8586-940E8460993A">
  <cim:IdentifiedObject.mRID>337F7A56-C530-4F05-8586-940E8460993A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:CEC0FC3A-0FD1-4F1C-9C51-7D9BEF4D8222"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0A98A62D-7642-4F03-8317-A8605CBDBA37"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:EF80FC47-029B-401F-9E63-45BE7AB0530B">
  <cim:IdentifiedObject.mRID>EF80FC47-029B-401F-9E63-45BE7AB0530B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:2EE5C1BE-451B-480C-AC29-FD216E26940F">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:EF80FC47-029B-401F-9E63-45BE7AB0530B"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>190</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:BatteryUnit rdf:about="urn:uuid:9E931F3B-0D9D-4CBE-B771-9400202B20E8">
  <cim:IdentifiedObject.mRID>9E931F3B-0D9D-4CBE-B771-9400202B20E8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school</cim:IdentifiedObject.name>
  <cim:PowerElectronicsUnit.maxP>100000</cim:PowerElectronicsUnit.maxP>
  <cim:PowerElectronicsUnit.minP>-100000</cim:PowerElectronicsUnit.minP>
  <cim:BatteryUnit.ratedE>200000</cim:BatteryUnit.ratedE>
  <cim:BatteryUnit.storedE>100000</cim:BatteryUnit.storedE>
  <cim:BatteryUnit.batteryState rdf:resource="http://iec.ch/TC57/CIM100#BatteryStateKind.discharging"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:34199075-733E-4B94-9EC2-50DD84C1D8D5"/>
</cim:BatteryUnit>
<cim:PowerElectronicsConnection rdf:about="urn:uuid:7B671984-4C56-4FF1-9733-B4B6FCA5F2AA">
  <cim:IdentifiedObject.mRID>7B671984-4C56-4FF1-9733-B4B6FCA5F2AA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:PowerElectronicsConnection.PowerElectronicsUnit rdf:resource="urn:uuid:9E931F3B-0D9D-4CBE-B771-9400202B20E8"/>
  <cim:PowerElectronicsConnection.maxIFault>1.1111111</cim:PowerElectronicsConnection.maxIFault>
  <cim:PowerElectronicsConnection.p>100000</cim:PowerElectronicsConnection.p>
  <cim:PowerElectronicsConnection.q>0</cim:PowerElectronicsConnection.q>
  <cim:PowerElectronicsConnection.controlMode rdf:resource="http://iec.ch/TC57/CIM100#ConverterControlModeKind.constantPowerFactor"/>
  <cim:PowerElectronicsConnection.ratedS>100000</cim:PowerElectronicsConnection.ratedS>
  <cim:PowerElectronicsConnection.ratedU>480</cim:PowerElectronicsConnection.ratedU>
  <cim:PowerElectronicsConnection.maxQ>25000</cim:PowerElectronicsConnection.maxQ>
  <cim:PowerElectronicsConnection.minQ>-25000</cim:PowerElectronicsConnection.minQ>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:34199075-733E-4B94-9EC2-50DD84C1D8D5"/>
</cim:PowerElectronicsConnection>
<cim:Terminal rdf:about="urn:uuid:90D2243E-05D4-432C-A23B-A6B8D732B027">
  <cim:IdentifiedObject.mRID>90D2243E-05D4-432C-A23B-A6B8D732B027</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:7B671984-4C56-4FF1-9733-B4B6FCA5F2AA"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0DCC57AF-F4FA-457D-BB24-2EFDA9865A1A"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:34199075-733E-4B94-9EC2-50DD84C1D8D5">
  <cim:IdentifiedObject.mRID>34199075-733E-4B94-9EC2-50DD84C1D8D5</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>school_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:D38C6302-3E28-4DB4-BCF3-B538F409FCE1">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:34199075-733E-4B94-9EC2-50DD84C1D8D5"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:BatteryUnit rdf:about="urn:uuid:4F53C913-80F2-4B20-8568-BEDD70B2808C">
  <cim:IdentifiedObject.mRID>4F53C913-80F2-4B20-8568-BEDD70B2808C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>batidle</cim:IdentifiedObject.name>
  <cim:PowerElectronicsUnit.maxP>100000</cim:PowerElectronicsUnit.maxP>
  <cim:PowerElectronicsUnit.minP>-100000</cim:PowerElectronicsUnit.minP>
  <cim:BatteryUnit.ratedE>200000</cim:BatteryUnit.ratedE>
  <cim:BatteryUnit.storedE>100000</cim:BatteryUnit.storedE>
  <cim:BatteryUnit.batteryState rdf:resource="http://iec.ch/TC57/CIM100#BatteryStateKind.waiting"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E69A9B79-3050-41B2-805F-2318704A31E4"/>
</cim:BatteryUnit>
<cim:PowerElectronicsConnection rdf:about="urn:uuid:23A94649-5048-4A80-810F-55BCE4A99B96">
  <cim:IdentifiedObject.mRID>23A94649-5048-4A80-810F-55BCE4A99B96</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>batidle</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:PowerElectronicsConnection.PowerElectronicsUnit rdf:resource="urn:uuid:4F53C913-80F2-4B20-8568-BEDD70B2808C"/>
  <cim:PowerElectronicsConnection.maxIFault>1.1111111</cim:PowerElectronicsConnection.maxIFault>
  <cim:PowerElectronicsConnection.p>-1000</cim:PowerElectronicsConnection.p>
  <cim:PowerElectronicsConnection.q>0</cim:PowerElectronicsConnection.q>
  <cim:PowerElectronicsConnection.controlMode rdf:resource="http://iec.ch/TC57/CIM100#ConverterControlModeKind.constantPowerFactor"/>
  <cim:PowerElectronicsConnection.ratedS>100000</cim:PowerElectronicsConnection.ratedS>
  <cim:PowerElectronicsConnection.ratedU>480</cim:PowerElectronicsConnection.ratedU>
  <cim:PowerElectronicsConnection.maxQ>25000</cim:PowerElectronicsConnection.maxQ>
  <cim:PowerElectronicsConnection.minQ>-25000</cim:PowerElectronicsConnection.minQ>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E69A9B79-3050-41B2-805F-2318704A31E4"/>
</cim:PowerElectronicsConnection>
<cim:Terminal rdf:about="urn:uuid:75612835-CCC0-4283-904E-8E36CDEF2FA0">
  <cim:IdentifiedObject.mRID>75612835-CCC0-4283-904E-8E36CDEF2FA0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>batidle_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:23A94649-5048-4A80-810F-55BCE4A99B96"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0DCC57AF-F4FA-457D-BB24-2EFDA9865A1A"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:E69A9B79-3050-41B2-805F-2318704A31E4">
  <cim:IdentifiedObject.mRID>E69A9B79-3050-41B2-805F-2318704A31E4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>batidle_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:8D9390A1-D52A-43B6-B37D-FFD9661E6183">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:E69A9B79-3050-41B2-805F-2318704A31E4"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:BatteryUnit rdf:about="urn:uuid:D26D2D54-A267-4FC0-B86F-5FC93983784C">
  <cim:IdentifiedObject.mRID>D26D2D54-A267-4FC0-B86F-5FC93983784C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house</cim:IdentifiedObject.name>
  <cim:PowerElectronicsUnit.maxP>5000</cim:PowerElectronicsUnit.maxP>
  <cim:PowerElectronicsUnit.minP>-5000</cim:PowerElectronicsUnit.minP>
  <cim:BatteryUnit.ratedE>13500</cim:BatteryUnit.ratedE>
  <cim:BatteryUnit.storedE>5000</cim:BatteryUnit.storedE>
  <cim:BatteryUnit.batteryState rdf:resource="http://iec.ch/TC57/CIM100#BatteryStateKind.charging"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:0F434724-42D6-4F82-855E-0BE55C717FF0"/>
</cim:BatteryUnit>
<cim:PowerElectronicsConnection rdf:about="urn:uuid:682AB7A9-4FBF-4204-BDE1-27EAB3425DA0">
  <cim:IdentifiedObject.mRID>682AB7A9-4FBF-4204-BDE1-27EAB3425DA0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:PowerElectronicsConnection.PowerElectronicsUnit rdf:resource="urn:uuid:D26D2D54-A267-4FC0-B86F-5FC93983784C"/>
  <cim:PowerElectronicsConnection.maxIFault>1.1111111</cim:PowerElectronicsConnection.maxIFault>
  <cim:PowerElectronicsConnection.p>-5000</cim:PowerElectronicsConnection.p>
  <cim:PowerElectronicsConnection.q>0</cim:PowerElectronicsConnection.q>
  <cim:PowerElectronicsConnection.controlMode rdf:resource="http://iec.ch/TC57/CIM100#ConverterControlModeKind.constantPowerFactor"/>
  <cim:PowerElectronicsConnection.ratedS>5000</cim:PowerElectronicsConnection.ratedS>
  <cim:PowerElectronicsConnection.ratedU>208</cim:PowerElectronicsConnection.ratedU>
  <cim:PowerElectronicsConnection.maxQ>5000</cim:PowerElectronicsConnection.maxQ>
  <cim:PowerElectronicsConnection.minQ>-5000</cim:PowerElectronicsConnection.minQ>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:0F434724-42D6-4F82-855E-0BE55C717FF0"/>
</cim:PowerElectronicsConnection>
<cim:PowerElectronicsConnectionPhase rdf:about="urn:uuid:85512A8C-BBA9-414A-B652-5A66FF9511CF">
  <cim:IdentifiedObject.mRID>85512A8C-BBA9-414A-B652-5A66FF9511CF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_s1</cim:IdentifiedObject.name>
  <cim:PowerElectronicsConnectionPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.s1"/>
  <cim:PowerElectronicsConnectionPhase.p>-2500</cim:PowerElectronicsConnectionPhase.p>
  <cim:PowerElectronicsConnectionPhase.q>0</cim:PowerElectronicsConnectionPhase.q>
  <cim:PowerElectronicsConnectionPhase.PowerElectronicsConnection rdf:resource="urn:uuid:682AB7A9-4FBF-4204-BDE1-27EAB3425DA0"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:0F434724-42D6-4F82-855E-0BE55C717FF0"/>
</cim:PowerElectronicsConnectionPhase>
<cim:PowerElectronicsConnectionPhase rdf:about="urn:uuid:9D5E51F9-1424-4085-AA82-9B4253F8DA16">
  <cim:IdentifiedObject.mRID>9D5E51F9-1424-4085-AA82-9B4253F8DA16</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_s2</cim:IdentifiedObject.name>
  <cim:PowerElectronicsConnectionPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.s2"/>
  <cim:PowerElectronicsConnectionPhase.p>-2500</cim:PowerElectronicsConnectionPhase.p>
  <cim:PowerElectronicsConnectionPhase.q>0</cim:PowerElectronicsConnectionPhase.q>
  <cim:PowerElectronicsConnectionPhase.PowerElectronicsConnection rdf:resource="urn:uuid:682AB7A9-4FBF-4204-BDE1-27EAB3425DA0"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:0F434724-42D6-4F82-855E-0BE55C717FF0"/>
</cim:PowerElectronicsConnectionPhase>
<cim:Terminal rdf:about="urn:uuid:A4B4C25C-8744-4B8B-A612-19B80AFA110D">
  <cim:IdentifiedObject.mRID>A4B4C25C-8744-4B8B-A612-19B80AFA110D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:682AB7A9-4FBF-4204-BDE1-27EAB3425DA0"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0A98A62D-7642-4F03-8317-A8605CBDBA37"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:0F434724-42D6-4F82-855E-0BE55C717FF0">
  <cim:IdentifiedObject.mRID>0F434724-42D6-4F82-855E-0BE55C717FF0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:C6041C27-8B34-4C22-B9B6-17C73176BC30">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:0F434724-42D6-4F82-855E-0BE55C717FF0"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>190</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergySource rdf:about="urn:uuid:8B452737-CA3D-4C10-A99D-6865506437C8">
  <cim:IdentifiedObject.mRID>8B452737-CA3D-4C10-A99D-6865506437C8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>source</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:A7580663-0A6B-43E7-B1DF-45A4D25F0F97"/>
  <cim:EnergySource.nominalVoltage>115000</cim:EnergySource.nominalVoltage>
  <cim:EnergySource.voltageMagnitude>115000</cim:EnergySource.voltageMagnitude>
  <cim:EnergySource.voltageAngle>0.52359878</cim:EnergySource.voltageAngle>
  <cim:EnergySource.r>0.16037668</cim:EnergySource.r>
  <cim:EnergySource.x>0.64150673</cim:EnergySource.x>
  <cim:EnergySource.r0>0.17960358</cim:EnergySource.r0>
  <cim:EnergySource.x0>0.53881075</cim:EnergySource.x0>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:3818472D-6569-4901-849F-D5A68F6CDC24"/>
</cim:EnergySource>
<cim:Terminal rdf:about="urn:uuid:F9439A87-D8E9-406F-ADD3-336B29B8BCEA">
  <cim:IdentifiedObject.mRID>F9439A87-D8E9-406F-ADD3-336B29B8BCEA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>source_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:8B452737-CA3D-4C10-A99D-6865506437C8"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:A8A25B50-3AE3-4A31-A18B-B3FA13397ED3"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:3818472D-6569-4901-849F-D5A68F6CDC24">
  <cim:IdentifiedObject.mRID>3818472D-6569-4901-849F-D5A68F6CDC24</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>source_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:C01A87A5-C761-4478-B476-64DAD934B058">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:3818472D-6569-4901-849F-D5A68F6CDC24"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>400</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:LinearShuntCompensator rdf:about="urn:uuid:A9DE8829-58CB-4750-B2A2-672846A89753">
  <cim:IdentifiedObject.mRID>A9DE8829-58CB-4750-B2A2-672846A89753</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cap1</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:ShuntCompensator.nomU>4160</cim:ShuntCompensator.nomU>
  <cim:LinearShuntCompensator.bPerSection>0.034670858</cim:LinearShuntCompensator.bPerSection>
  <cim:LinearShuntCompensator.gPerSection>0</cim:LinearShuntCompensator.gPerSection>
  <cim:ShuntCompensator.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:ShuntCompensator.grounded>true</cim:ShuntCompensator.grounded>
  <cim:LinearShuntCompensator.b0PerSection>0.034670858</cim:LinearShuntCompensator.b0PerSection>
  <cim:LinearShuntCompensator.g0PerSection>0</cim:LinearShuntCompensator.g0PerSection>
  <cim:ShuntCompensator.normalSections>1</cim:ShuntCompensator.normalSections>
  <cim:ShuntCompensator.maximumSections>1</cim:ShuntCompensator.maximumSections>
  <cim:ShuntCompensator.aVRDelay>0</cim:ShuntCompensator.aVRDelay>
  <cim:ShuntCompensator.sections>1</cim:ShuntCompensator.sections>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:62A249A4-4BF9-42BB-9E0A-06D132216D9A"/>
</cim:LinearShuntCompensator>
<cim:Terminal rdf:about="urn:uuid:5B38070B-E918-4EAA-8BDB-8B3CE4F8A917">
  <cim:IdentifiedObject.mRID>5B38070B-E918-4EAA-8BDB-8B3CE4F8A917</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cap1_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A9DE8829-58CB-4750-B2A2-672846A89753"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:63DFBEA0-CD06-4D2E-B956-DF9517BE057B"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:A45026C2-594D-4323-8C31-323D1F61D309"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:62A249A4-4BF9-42BB-9E0A-06D132216D9A">
  <cim:IdentifiedObject.mRID>62A249A4-4BF9-42BB-9E0A-06D132216D9A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cap1_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:4B9CC0E3-51D8-4F14-B994-8BDBBC293D3E">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:62A249A4-4BF9-42BB-9E0A-06D132216D9A"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:LinearShuntCompensator rdf:about="urn:uuid:9D725810-BFD6-44C6-961A-2BC027F6FC95">
  <cim:IdentifiedObject.mRID>9D725810-BFD6-44C6-961A-2BC027F6FC95</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cap2</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:ShuntCompensator.nomU>2400</cim:ShuntCompensator.nomU>
  <cim:LinearShuntCompensator.bPerSection>0.017361111</cim:LinearShuntCompensator.bPerSection>
  <cim:LinearShuntCompensator.gPerSection>0</cim:LinearShuntCompensator.gPerSection>
  <cim:ShuntCompensator.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:ShuntCompensator.grounded>true</cim:ShuntCompensator.grounded>
  <cim:LinearShuntCompensator.b0PerSection>0.017361111</cim:LinearShuntCompensator.b0PerSection>
  <cim:LinearShuntCompensator.g0PerSection>0</cim:LinearShuntCompensator.g0PerSection>
  <cim:ShuntCompensator.normalSections>1</cim:ShuntCompensator.normalSections>
  <cim:ShuntCompensator.maximumSections>1</cim:ShuntCompensator.maximumSections>
  <cim:ShuntCompensator.aVRDelay>0</cim:ShuntCompensator.aVRDelay>
  <cim:ShuntCompensator.sections>1</cim:ShuntCompensator.sections>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:FC53E92B-32FE-4DE3-B77D-BE8D4364B5F8"/>
</cim:LinearShuntCompensator>
<cim:LinearShuntCompensatorPhase rdf:about="urn:uuid:F0354E54-66FE-4ED2-BF73-0E9BA72DC51F">
  <cim:IdentifiedObject.mRID>F0354E54-66FE-4ED2-BF73-0E9BA72DC51F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cap2_C</cim:IdentifiedObject.name>
  <cim:ShuntCompensatorPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:LinearShuntCompensatorPhase.bPerSection>0.017361111</cim:LinearShuntCompensatorPhase.bPerSection>
  <cim:LinearShuntCompensatorPhase.gPerSection>0</cim:LinearShuntCompensatorPhase.gPerSection>
  <cim:ShuntCompensatorPhase.normalSections>1</cim:ShuntCompensatorPhase.normalSections>
  <cim:ShuntCompensatorPhase.maximumSections>1</cim:ShuntCompensatorPhase.maximumSections>
  <cim:ShuntCompensatorPhase.sections>1</cim:ShuntCompensatorPhase.sections>
  <cim:ShuntCompensatorPhase.ShuntCompensator rdf:resource="urn:uuid:9D725810-BFD6-44C6-961A-2BC027F6FC95"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:FC53E92B-32FE-4DE3-B77D-BE8D4364B5F8"/>
</cim:LinearShuntCompensatorPhase>
<cim:Terminal rdf:about="urn:uuid:FD3834FF-6C3B-434F-A41D-77EB8237F53D">
  <cim:IdentifiedObject.mRID>FD3834FF-6C3B-434F-A41D-77EB8237F53D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cap2_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:9D725810-BFD6-44C6-961A-2BC027F6FC95"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:DBFA8EFA-B397-40DA-9642-60E8DE4B3471"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:DCC354AB-4DB3-4061-A518-0A439EB9576D"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:FC53E92B-32FE-4DE3-B77D-BE8D4364B5F8">
  <cim:IdentifiedObject.mRID>FC53E92B-32FE-4DE3-B77D-BE8D4364B5F8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cap2_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:49FA45DB-BB01-4647-81C2-061A50380F6B">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:FC53E92B-32FE-4DE3-B77D-BE8D4364B5F8"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>0</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:TransformerTankInfo rdf:about="urn:uuid:70FD7F8F-EF10-425E-AA73-955F13E4486C">
  <cim:IdentifiedObject.mRID>70FD7F8F-EF10-425E-AA73-955F13E4486C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ct5</cim:IdentifiedObject.name>
</cim:TransformerTankInfo>
<cim:TransformerEndInfo rdf:about="urn:uuid:D60116A9-72D6-4598-BDC7-0431A127C548">
  <cim:IdentifiedObject.mRID>D60116A9-72D6-4598-BDC7-0431A127C548</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ct5_1</cim:IdentifiedObject.name>
  <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:70FD7F8F-EF10-425E-AA73-955F13E4486C"/>
  <cim:TransformerEndInfo.endNumber>1</cim:TransformerEndInfo.endNumber>
  <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
  <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
  <cim:TransformerEndInfo.ratedU>2400</cim:TransformerEndInfo.ratedU>
  <cim:TransformerEndInfo.ratedS>5000</cim:TransformerEndInfo.ratedS>
  <cim:TransformerEndInfo.shortTermS>5500</cim:TransformerEndInfo.shortTermS>
  <cim:TransformerEndInfo.emergencyS>7500</cim:TransformerEndInfo.emergencyS>
  <cim:TransformerEndInfo.r>6.912</cim:TransformerEndInfo.r>
  <cim:TransformerEndInfo.insulationU>0</cim:TransformerEndInfo.insulationU>
</cim:TransformerEndInfo>
<cim:TransformerEndInfo rdf:about="urn:uuid:92ADAD7A-8BD7-4523-914A-E73534E9AD4C">
  <cim:IdentifiedObject.mRID>92ADAD7A-8BD7-4523-914A-E73534E9AD4C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ct5_2</cim:IdentifiedObject.name>
  <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:70FD7F8F-EF10-425E-AA73-955F13E4486C"/>
  <cim:TransformerEndInfo.endNumber>2</cim:TransformerEndInfo.endNumber>
  <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
  <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
  <cim:TransformerEndInfo.ratedU>120</cim:TransformerEndInfo.ratedU>
  <cim:TransformerEndInfo.ratedS>5000</cim:TransformerEndInfo.ratedS>
  <cim:TransformerEndInfo.shortTermS>5500</cim:TransformerEndInfo.shortTermS>
  <cim:TransformerEndInfo.emergencyS>7500</cim:TransformerEndInfo.emergencyS>
  <cim:TransformerEndInfo.r>0.03456</cim:TransformerEndInfo.r>
  <cim:TransformerEndInfo.insulationU>0</cim:TransformerEndInfo.insulationU>
</cim:TransformerEndInfo>
<cim:TransformerEndInfo rdf:about="urn:uuid:2958B019-21BE-49DC-BCD7-D130B99D2D7A">
  <cim:IdentifiedObject.mRID>2958B019-21BE-49DC-BCD7-D130B99D2D7A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ct5_3</cim:IdentifiedObject.name>
  <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:70FD7F8F-EF10-425E-AA73-955F13E4486C"/>
  <cim:TransformerEndInfo.endNumber>3</cim:TransformerEndInfo.endNumber>
  <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
  <cim:TransformerEndInfo.phaseAngleClock>6</cim:TransformerEndInfo.phaseAngleClock>
  <cim:TransformerEndInfo.ratedU>120</cim:TransformerEndInfo.ratedU>
  <cim:TransformerEndInfo.ratedS>5000</cim:TransformerEndInfo.ratedS>
  <cim:TransformerEndInfo.shortTermS>5500</cim:TransformerEndInfo.shortTermS>
  <cim:TransformerEndInfo.emergencyS>7500</cim:TransformerEndInfo.emergencyS>
  <cim:TransformerEndInfo.r>0.03456</cim:TransformerEndInfo.r>
  <cim:TransformerEndInfo.insulationU>0</cim:TransformerEndInfo.insulationU>
</cim:TransformerEndInfo>
<cim:NoLoadTest rdf:about="urn:uuid:3A6061DD-5830-4201-AFAD-632E43806959">
  <cim:IdentifiedObject.mRID>3A6061DD-5830-4201-AFAD-632E43806959</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ct5_1</cim:IdentifiedObject.name>
  <cim:NoLoadTest.EnergisedEnd rdf:resource="urn:uuid:D60116A9-72D6-4598-BDC7-0431A127C548"/>
  <cim:NoLoadTest.energisedEndVoltage>2400</cim:NoLoadTest.energisedEndVoltage>
  <cim:NoLoadTest.excitingCurrent>0.53851648</cim:NoLoadTest.excitingCurrent>
  <cim:NoLoadTest.excitingCurrentZero>0.53851648</cim:NoLoadTest.excitingCurrentZero>
  <cim:NoLoadTest.loss>0.01</cim:NoLoadTest.loss>
  <cim:NoLoadTest.lossZero>0.01</cim:NoLoadTest.lossZero>
  <cim:TransformerTest.basePower>5000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:NoLoadTest>
<cim:ShortCircuitTest rdf:about="urn:uuid:F03E870F-08F7-4655-B2D9-8C3FAFFA3375">
  <cim:IdentifiedObject.mRID>F03E870F-08F7-4655-B2D9-8C3FAFFA3375</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ct5_1</cim:IdentifiedObject.name>
  <cim:ShortCircuitTest.EnergisedEnd rdf:resource="urn:uuid:D60116A9-72D6-4598-BDC7-0431A127C548"/>
  <cim:ShortCircuitTest.GroundedEnds rdf:resource="urn:uuid:92ADAD7A-8BD7-4523-914A-E73534E9AD4C"/>
  <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
  <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
  <cim:ShortCircuitTest.leakageImpedance>31.341176</cim:ShortCircuitTest.leakageImpedance>
  <cim:ShortCircuitTest.leakageImpedanceZero>31.341176</cim:ShortCircuitTest.leakageImpedanceZero>
  <cim:ShortCircuitTest.loss>0.09</cim:ShortCircuitTest.loss>
  <cim:ShortCircuitTest.lossZero>0.09</cim:ShortCircuitTest.lossZero>
  <cim:TransformerTest.basePower>5000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:ShortCircuitTest>
<cim:ShortCircuitTest rdf:about="urn:uuid:D7280340-526F-4DBC-8E66-133FA827C156">
  <cim:IdentifiedObject.mRID>D7280340-526F-4DBC-8E66-133FA827C156</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ct5_2</cim:IdentifiedObject.name>
  <cim:ShortCircuitTest.EnergisedEnd rdf:resource="urn:uuid:D60116A9-72D6-4598-BDC7-0431A127C548"/>
  <cim:ShortCircuitTest.GroundedEnds rdf:resource="urn:uuid:2958B019-21BE-49DC-BCD7-D130B99D2D7A"/>
  <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
  <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
  <cim:ShortCircuitTest.leakageImpedance>31.341176</cim:ShortCircuitTest.leakageImpedance>
  <cim:ShortCircuitTest.leakageImpedanceZero>31.341176</cim:ShortCircuitTest.leakageImpedanceZero>
  <cim:ShortCircuitTest.loss>0.09</cim:ShortCircuitTest.loss>
  <cim:ShortCircuitTest.lossZero>0.09</cim:ShortCircuitTest.lossZero>
  <cim:TransformerTest.basePower>5000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:ShortCircuitTest>
<cim:ShortCircuitTest rdf:about="urn:uuid:751CE05A-600E-4460-882A-E43600C4B59D">
  <cim:IdentifiedObject.mRID>751CE05A-600E-4460-882A-E43600C4B59D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>ct5_3</cim:IdentifiedObject.name>
  <cim:ShortCircuitTest.EnergisedEnd rdf:resource="urn:uuid:92ADAD7A-8BD7-4523-914A-E73534E9AD4C"/>
  <cim:ShortCircuitTest.GroundedEnds rdf:resource="urn:uuid:2958B019-21BE-49DC-BCD7-D130B99D2D7A"/>
  <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
  <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
  <cim:ShortCircuitTest.leakageImpedance>0.07944625</cim:ShortCircuitTest.leakageImpedance>
  <cim:ShortCircuitTest.leakageImpedanceZero>0.07944625</cim:ShortCircuitTest.leakageImpedanceZero>
  <cim:ShortCircuitTest.loss>0.12</cim:ShortCircuitTest.loss>
  <cim:ShortCircuitTest.lossZero>0.12</cim:ShortCircuitTest.lossZero>
  <cim:TransformerTest.basePower>5000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:ShortCircuitTest>
<cim:TransformerTankInfo rdf:about="urn:uuid:7C934331-21F0-483C-92E7-09AA35DA3D46">
  <cim:IdentifiedObject.mRID>7C934331-21F0-483C-92E7-09AA35DA3D46</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg1</cim:IdentifiedObject.name>
</cim:TransformerTankInfo>
<cim:TransformerEndInfo rdf:about="urn:uuid:E5816653-354B-4A9B-B3C6-52AF94318954">
  <cim:IdentifiedObject.mRID>E5816653-354B-4A9B-B3C6-52AF94318954</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg1_1</cim:IdentifiedObject.name>
  <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:7C934331-21F0-483C-92E7-09AA35DA3D46"/>
  <cim:TransformerEndInfo.endNumber>1</cim:TransformerEndInfo.endNumber>
  <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
  <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
  <cim:TransformerEndInfo.ratedU>2400</cim:TransformerEndInfo.ratedU>
  <cim:TransformerEndInfo.ratedS>1666000</cim:TransformerEndInfo.ratedS>
  <cim:TransformerEndInfo.shortTermS>1832600</cim:TransformerEndInfo.shortTermS>
  <cim:TransformerEndInfo.emergencyS>2499000</cim:TransformerEndInfo.emergencyS>
  <cim:TransformerEndInfo.r>0.00017286915</cim:TransformerEndInfo.r>
  <cim:TransformerEndInfo.insulationU>0</cim:TransformerEndInfo.insulationU>
</cim:TransformerEndInfo>
<cim:TransformerEndInfo rdf:about="urn:uuid:6CD0E0AD-7F30-48DF-ADA1-1DDD9E9424EA">
  <cim:IdentifiedObject.mRID>6CD0E0AD-7F30-48DF-ADA1-1DDD9E9424EA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg1_2</cim:IdentifiedObject.name>
  <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:7C934331-21F0-483C-92E7-09AA35DA3D46"/>
  <cim:TransformerEndInfo.endNumber>2</cim:TransformerEndInfo.endNumber>
  <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
  <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
  <cim:TransformerEndInfo.ratedU>2400</cim:TransformerEndInfo.ratedU>
  <cim:TransformerEndInfo.ratedS>1666000</cim:TransformerEndInfo.ratedS>
  <cim:TransformerEndInfo.shortTermS>1832600</cim:TransformerEndInfo.shortTermS>
  <cim:TransformerEndInfo.emergencyS>2499000</cim:TransformerEndInfo.emergencyS>
  <cim:TransformerEndInfo.r>0.00017286915</cim:TransformerEndInfo.r>
  <cim:TransformerEndInfo.insulationU>0</cim:TransformerEndInfo.insulationU>
</cim:TransformerEndInfo>
<cim:NoLoadTest rdf:about="urn:uuid:BE33E771-EF98-44EE-9E97-C845D93AE8BB">
  <cim:IdentifiedObject.mRID>BE33E771-EF98-44EE-9E97-C845D93AE8BB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg1_1</cim:IdentifiedObject.name>
  <cim:NoLoadTest.EnergisedEnd rdf:resource="urn:uuid:E5816653-354B-4A9B-B3C6-52AF94318954"/>
  <cim:NoLoadTest.energisedEndVoltage>2400</cim:NoLoadTest.energisedEndVoltage>
  <cim:NoLoadTest.excitingCurrent>0</cim:NoLoadTest.excitingCurrent>
  <cim:NoLoadTest.excitingCurrentZero>0</cim:NoLoadTest.excitingCurrentZero>
  <cim:NoLoadTest.loss>0</cim:NoLoadTest.loss>
  <cim:NoLoadTest.lossZero>0</cim:NoLoadTest.lossZero>
  <cim:TransformerTest.basePower>1666000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:NoLoadTest>
<cim:ShortCircuitTest rdf:about="urn:uuid:D957DFA4-C676-401D-8F83-A6C927387240">
  <cim:IdentifiedObject.mRID>D957DFA4-C676-401D-8F83-A6C927387240</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg1_1</cim:IdentifiedObject.name>
  <cim:ShortCircuitTest.EnergisedEnd rdf:resource="urn:uuid:E5816653-354B-4A9B-B3C6-52AF94318954"/>
  <cim:ShortCircuitTest.GroundedEnds rdf:resource="urn:uuid:6CD0E0AD-7F30-48DF-ADA1-1DDD9E9424EA"/>
  <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
  <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
  <cim:ShortCircuitTest.leakageImpedance>0.00048894779</cim:ShortCircuitTest.leakageImpedance>
  <cim:ShortCircuitTest.leakageImpedanceZero>0.00048894779</cim:ShortCircuitTest.leakageImpedanceZero>
  <cim:ShortCircuitTest.loss>0.1666</cim:ShortCircuitTest.loss>
  <cim:ShortCircuitTest.lossZero>0.1666</cim:ShortCircuitTest.lossZero>
  <cim:TransformerTest.basePower>1666000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:ShortCircuitTest>
<cim:TransformerTankInfo rdf:about="urn:uuid:D58D1234-3316-4AA4-AC56-7EC1E808215B">
  <cim:IdentifiedObject.mRID>D58D1234-3316-4AA4-AC56-7EC1E808215B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg2</cim:IdentifiedObject.name>
</cim:TransformerTankInfo>
<cim:TransformerEndInfo rdf:about="urn:uuid:A5CB8331-A94D-48D8-BED5-DEF0F0B7E812">
  <cim:IdentifiedObject.mRID>A5CB8331-A94D-48D8-BED5-DEF0F0B7E812</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg2_1</cim:IdentifiedObject.name>
  <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:D58D1234-3316-4AA4-AC56-7EC1E808215B"/>
  <cim:TransformerEndInfo.endNumber>1</cim:TransformerEndInfo.endNumber>
  <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
  <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
  <cim:TransformerEndInfo.ratedU>2400</cim:TransformerEndInfo.ratedU>
  <cim:TransformerEndInfo.ratedS>1666000</cim:TransformerEndInfo.ratedS>
  <cim:TransformerEndInfo.shortTermS>1832600</cim:TransformerEndInfo.shortTermS>
  <cim:TransformerEndInfo.emergencyS>2499000</cim:TransformerEndInfo.emergencyS>
  <cim:TransformerEndInfo.r>0.00017286915</cim:TransformerEndInfo.r>
  <cim:TransformerEndInfo.insulationU>0</cim:TransformerEndInfo.insulationU>
</cim:TransformerEndInfo>
<cim:TransformerEndInfo rdf:about="urn:uuid:69E263F9-E7D8-43F4-8F1A-93E46EDAB9F2">
  <cim:IdentifiedObject.mRID>69E263F9-E7D8-43F4-8F1A-93E46EDAB9F2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg2_2</cim:IdentifiedObject.name>
  <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:D58D1234-3316-4AA4-AC56-7EC1E808215B"/>
  <cim:TransformerEndInfo.endNumber>2</cim:TransformerEndInfo.endNumber>
  <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
  <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
  <cim:TransformerEndInfo.ratedU>2400</cim:TransformerEndInfo.ratedU>
  <cim:TransformerEndInfo.ratedS>1666000</cim:TransformerEndInfo.ratedS>
  <cim:TransformerEndInfo.shortTermS>1832600</cim:TransformerEndInfo.shortTermS>
  <cim:TransformerEndInfo.emergencyS>2499000</cim:TransformerEndInfo.emergencyS>
  <cim:TransformerEndInfo.r>0.00017286915</cim:TransformerEndInfo.r>
  <cim:TransformerEndInfo.insulationU>0</cim:TransformerEndInfo.insulationU>
</cim:TransformerEndInfo>
<cim:NoLoadTest rdf:about="urn:uuid:E31DAFA6-A4E2-461C-910F-0CDCD13FF1F6">
  <cim:IdentifiedObject.mRID>E31DAFA6-A4E2-461C-910F-0CDCD13FF1F6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg2_1</cim:IdentifiedObject.name>
  <cim:NoLoadTest.EnergisedEnd rdf:resource="urn:uuid:A5CB8331-A94D-48D8-BED5-DEF0F0B7E812"/>
  <cim:NoLoadTest.energisedEndVoltage>2400</cim:NoLoadTest.energisedEndVoltage>
  <cim:NoLoadTest.excitingCurrent>0</cim:NoLoadTest.excitingCurrent>
  <cim:NoLoadTest.excitingCurrentZero>0</cim:NoLoadTest.excitingCurrentZero>
  <cim:NoLoadTest.loss>0</cim:NoLoadTest.loss>
  <cim:NoLoadTest.lossZero>0</cim:NoLoadTest.lossZero>
  <cim:TransformerTest.basePower>1666000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:NoLoadTest>
<cim:ShortCircuitTest rdf:about="urn:uuid:300AB4E7-FFFF-45B4-B326-596E21060346">
  <cim:IdentifiedObject.mRID>300AB4E7-FFFF-45B4-B326-596E21060346</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg2_1</cim:IdentifiedObject.name>
  <cim:ShortCircuitTest.EnergisedEnd rdf:resource="urn:uuid:A5CB8331-A94D-48D8-BED5-DEF0F0B7E812"/>
  <cim:ShortCircuitTest.GroundedEnds rdf:resource="urn:uuid:69E263F9-E7D8-43F4-8F1A-93E46EDAB9F2"/>
  <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
  <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
  <cim:ShortCircuitTest.leakageImpedance>0.00048894779</cim:ShortCircuitTest.leakageImpedance>
  <cim:ShortCircuitTest.leakageImpedanceZero>0.00048894779</cim:ShortCircuitTest.leakageImpedanceZero>
  <cim:ShortCircuitTest.loss>0.1666</cim:ShortCircuitTest.loss>
  <cim:ShortCircuitTest.lossZero>0.1666</cim:ShortCircuitTest.lossZero>
  <cim:TransformerTest.basePower>1666000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:ShortCircuitTest>
<cim:TransformerTankInfo rdf:about="urn:uuid:D403D1F0-46E9-4446-A604-0EABFB6D4209">
  <cim:IdentifiedObject.mRID>D403D1F0-46E9-4446-A604-0EABFB6D4209</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg3</cim:IdentifiedObject.name>
</cim:TransformerTankInfo>
<cim:TransformerEndInfo rdf:about="urn:uuid:3356BA5B-42F3-4A23-BEE1-7DCF76F0DD01">
  <cim:IdentifiedObject.mRID>3356BA5B-42F3-4A23-BEE1-7DCF76F0DD01</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg3_1</cim:IdentifiedObject.name>
  <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:D403D1F0-46E9-4446-A604-0EABFB6D4209"/>
  <cim:TransformerEndInfo.endNumber>1</cim:TransformerEndInfo.endNumber>
  <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
  <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
  <cim:TransformerEndInfo.ratedU>2400</cim:TransformerEndInfo.ratedU>
  <cim:TransformerEndInfo.ratedS>1666000</cim:TransformerEndInfo.ratedS>
  <cim:TransformerEndInfo.shortTermS>1832600</cim:TransformerEndInfo.shortTermS>
  <cim:TransformerEndInfo.emergencyS>2499000</cim:TransformerEndInfo.emergencyS>
  <cim:TransformerEndInfo.r>0.00017286915</cim:TransformerEndInfo.r>
  <cim:TransformerEndInfo.insulationU>0</cim:TransformerEndInfo.insulationU>
</cim:TransformerEndInfo>
<cim:TransformerEndInfo rdf:about="urn:uuid:27E2528D-9996-4297-BCDA-902BF8A98878">
  <cim:IdentifiedObject.mRID>27E2528D-9996-4297-BCDA-902BF8A98878</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg3_2</cim:IdentifiedObject.name>
  <cim:TransformerEndInfo.TransformerTankInfo rdf:resource="urn:uuid:D403D1F0-46E9-4446-A604-0EABFB6D4209"/>
  <cim:TransformerEndInfo.endNumber>2</cim:TransformerEndInfo.endNumber>
  <cim:TransformerEndInfo.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.I"/>
  <cim:TransformerEndInfo.phaseAngleClock>0</cim:TransformerEndInfo.phaseAngleClock>
  <cim:TransformerEndInfo.ratedU>2400</cim:TransformerEndInfo.ratedU>
  <cim:TransformerEndInfo.ratedS>1666000</cim:TransformerEndInfo.ratedS>
  <cim:TransformerEndInfo.shortTermS>1832600</cim:TransformerEndInfo.shortTermS>
  <cim:TransformerEndInfo.emergencyS>2499000</cim:TransformerEndInfo.emergencyS>
  <cim:TransformerEndInfo.r>0.00017286915</cim:TransformerEndInfo.r>
  <cim:TransformerEndInfo.insulationU>0</cim:TransformerEndInfo.insulationU>
</cim:TransformerEndInfo>
<cim:NoLoadTest rdf:about="urn:uuid:8B114BAF-BC38-4EA8-8EC6-CF753564A857">
  <cim:IdentifiedObject.mRID>8B114BAF-BC38-4EA8-8EC6-CF753564A857</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg3_1</cim:IdentifiedObject.name>
  <cim:NoLoadTest.EnergisedEnd rdf:resource="urn:uuid:3356BA5B-42F3-4A23-BEE1-7DCF76F0DD01"/>
  <cim:NoLoadTest.energisedEndVoltage>2400</cim:NoLoadTest.energisedEndVoltage>
  <cim:NoLoadTest.excitingCurrent>0</cim:NoLoadTest.excitingCurrent>
  <cim:NoLoadTest.excitingCurrentZero>0</cim:NoLoadTest.excitingCurrentZero>
  <cim:NoLoadTest.loss>0</cim:NoLoadTest.loss>
  <cim:NoLoadTest.lossZero>0</cim:NoLoadTest.lossZero>
  <cim:TransformerTest.basePower>1666000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:NoLoadTest>
<cim:ShortCircuitTest rdf:about="urn:uuid:6A5CE486-B7EF-4BAB-9802-25E277BA3C36">
  <cim:IdentifiedObject.mRID>6A5CE486-B7EF-4BAB-9802-25E277BA3C36</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>cimxfmrcode_reg3_1</cim:IdentifiedObject.name>
  <cim:ShortCircuitTest.EnergisedEnd rdf:resource="urn:uuid:3356BA5B-42F3-4A23-BEE1-7DCF76F0DD01"/>
  <cim:ShortCircuitTest.GroundedEnds rdf:resource="urn:uuid:27E2528D-9996-4297-BCDA-902BF8A98878"/>
  <cim:ShortCircuitTest.energisedEndStep>16</cim:ShortCircuitTest.energisedEndStep>
  <cim:ShortCircuitTest.groundedEndStep>16</cim:ShortCircuitTest.groundedEndStep>
  <cim:ShortCircuitTest.leakageImpedance>0.00048894779</cim:ShortCircuitTest.leakageImpedance>
  <cim:ShortCircuitTest.leakageImpedanceZero>0.00048894779</cim:ShortCircuitTest.leakageImpedanceZero>
  <cim:ShortCircuitTest.loss>0.1666</cim:ShortCircuitTest.loss>
  <cim:ShortCircuitTest.lossZero>0.1666</cim:ShortCircuitTest.lossZero>
  <cim:TransformerTest.basePower>1666000</cim:TransformerTest.basePower>
  <cim:TransformerTest.temperature>50</cim:TransformerTest.temperature>
</cim:ShortCircuitTest>
<cim:Location rdf:about="urn:uuid:6CE06D43-8DE4-4C72-B059-F71EAE02DDDD">
  <cim:IdentifiedObject.mRID>6CE06D43-8DE4-4C72-B059-F71EAE02DDDD</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:3B5B4E06-1846-45C1-94C4-330DFB8625AD">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:6CE06D43-8DE4-4C72-B059-F71EAE02DDDD"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>400</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:C621416D-0A1E-47F3-92C1-1CE8F1FB67E2">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:6CE06D43-8DE4-4C72-B059-F71EAE02DDDD"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>350</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:5646EF7D-FB8B-411F-BE8A-B636895A87A4">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:6CE06D43-8DE4-4C72-B059-F71EAE02DDDD"/>
  <cim:PositionPoint.sequenceNumber>3</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>205</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>350</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:TransformerCoreAdmittance rdf:about="urn:uuid:87E3F28F-C940-48FB-B5FA-0BE3BF3E2158">
  <cim:IdentifiedObject.mRID>87E3F28F-C940-48FB-B5FA-0BE3BF3E2158</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3_Yc</cim:IdentifiedObject.name>
  <cim:TransformerCoreAdmittance.g>0</cim:TransformerCoreAdmittance.g>
  <cim:TransformerCoreAdmittance.g0>0</cim:TransformerCoreAdmittance.g0>
  <cim:TransformerCoreAdmittance.b>0</cim:TransformerCoreAdmittance.b>
  <cim:TransformerCoreAdmittance.b0>0</cim:TransformerCoreAdmittance.b0>
  <cim:TransformerCoreAdmittance.TransformerEnd rdf:resource="urn:uuid:7F72BD91-DA7F-42D7-96F8-2E2FEBA9E4AB"/>
</cim:TransformerCoreAdmittance>
<cim:TransformerMeshImpedance rdf:about="urn:uuid:207A9A98-C56A-4C47-90F3-B6EE836C2058">
  <cim:IdentifiedObject.mRID>207A9A98-C56A-4C47-90F3-B6EE836C2058</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3_Zsc_1</cim:IdentifiedObject.name>
  <cim:TransformerMeshImpedance.r>0.02645</cim:TransformerMeshImpedance.r>
  <cim:TransformerMeshImpedance.r0>0.02645</cim:TransformerMeshImpedance.r0>
  <cim:TransformerMeshImpedance.x>0.2645</cim:TransformerMeshImpedance.x>
  <cim:TransformerMeshImpedance.x0>0.2645</cim:TransformerMeshImpedance.x0>
  <cim:TransformerMeshImpedance.FromTransformerEnd rdf:resource="urn:uuid:7F72BD91-DA7F-42D7-96F8-2E2FEBA9E4AB"/>
  <cim:TransformerMeshImpedance.ToTransformerEnd rdf:resource="urn:uuid:19B21AD3-7795-4477-8232-74DAEC0DF7C9"/>
</cim:TransformerMeshImpedance>
<cim:TransformerMeshImpedance rdf:about="urn:uuid:9C8D279C-1827-4B5D-B9CA-A9566BD36929">
  <cim:IdentifiedObject.mRID>9C8D279C-1827-4B5D-B9CA-A9566BD36929</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3_Zsc_2</cim:IdentifiedObject.name>
  <cim:TransformerMeshImpedance.r>0.02645</cim:TransformerMeshImpedance.r>
  <cim:TransformerMeshImpedance.r0>0.02645</cim:TransformerMeshImpedance.r0>
  <cim:TransformerMeshImpedance.x>0.66125</cim:TransformerMeshImpedance.x>
  <cim:TransformerMeshImpedance.x0>0.66125</cim:TransformerMeshImpedance.x0>
  <cim:TransformerMeshImpedance.FromTransformerEnd rdf:resource="urn:uuid:7F72BD91-DA7F-42D7-96F8-2E2FEBA9E4AB"/>
  <cim:TransformerMeshImpedance.ToTransformerEnd rdf:resource="urn:uuid:D103813B-F494-47B7-8A91-BA4EED4D61E4"/>
</cim:TransformerMeshImpedance>
<cim:TransformerMeshImpedance rdf:about="urn:uuid:91A53D6E-20CB-4534-8E35-A36139F6F01B">
  <cim:IdentifiedObject.mRID>91A53D6E-20CB-4534-8E35-A36139F6F01B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3_Zsc_3</cim:IdentifiedObject.name>
  <cim:TransformerMeshImpedance.r>0.0000346112</cim:TransformerMeshImpedance.r>
  <cim:TransformerMeshImpedance.r0>0.0000346112</cim:TransformerMeshImpedance.r0>
  <cim:TransformerMeshImpedance.x>0.00086528</cim:TransformerMeshImpedance.x>
  <cim:TransformerMeshImpedance.x0>0.00086528</cim:TransformerMeshImpedance.x0>
  <cim:TransformerMeshImpedance.FromTransformerEnd rdf:resource="urn:uuid:19B21AD3-7795-4477-8232-74DAEC0DF7C9"/>
  <cim:TransformerMeshImpedance.ToTransformerEnd rdf:resource="urn:uuid:D103813B-F494-47B7-8A91-BA4EED4D61E4"/>
</cim:TransformerMeshImpedance>
<cim:PowerTransformerEnd rdf:about="urn:uuid:7F72BD91-DA7F-42D7-96F8-2E2FEBA9E4AB">
  <cim:IdentifiedObject.mRID>7F72BD91-DA7F-42D7-96F8-2E2FEBA9E4AB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3_End_1</cim:IdentifiedObject.name>
  <cim:PowerTransformerEnd.PowerTransformer rdf:resource="urn:uuid:259E820F-B4AF-4E1A-8271-687534EDAECC"/>
  <cim:PowerTransformerEnd.ratedS>5000000</cim:PowerTransformerEnd.ratedS>
  <cim:PowerTransformerEnd.ratedU>115000</cim:PowerTransformerEnd.ratedU>
  <cim:PowerTransformerEnd.r>0.013225</cim:PowerTransformerEnd.r>
  <cim:PowerTransformerEnd.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.D"/>
  <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
  <cim:TransformerEnd.grounded>false</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:717DFB1A-A300-444D-8D3B-0A093EAAD47B"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:A7580663-0A6B-43E7-B1DF-45A4D25F0F97"/>
</cim:PowerTransformerEnd>
<cim:Terminal rdf:about="urn:uuid:717DFB1A-A300-444D-8D3B-0A093EAAD47B">
  <cim:IdentifiedObject.mRID>717DFB1A-A300-444D-8D3B-0A093EAAD47B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:259E820F-B4AF-4E1A-8271-687534EDAECC"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:A8A25B50-3AE3-4A31-A18B-B3FA13397ED3"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:DF88194B-910F-4F74-B094-3B9FF58ACA99"/>
</cim:Terminal>
<cim:PowerTransformerEnd rdf:about="urn:uuid:19B21AD3-7795-4477-8232-74DAEC0DF7C9">
  <cim:IdentifiedObject.mRID>19B21AD3-7795-4477-8232-74DAEC0DF7C9</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3_End_2</cim:IdentifiedObject.name>
  <cim:PowerTransformerEnd.PowerTransformer rdf:resource="urn:uuid:259E820F-B4AF-4E1A-8271-687534EDAECC"/>
  <cim:PowerTransformerEnd.ratedS>5000000</cim:PowerTransformerEnd.ratedS>
  <cim:PowerTransformerEnd.ratedU>4160</cim:PowerTransformerEnd.ratedU>
  <cim:PowerTransformerEnd.r>0.0000173056</cim:PowerTransformerEnd.r>
  <cim:PowerTransformerEnd.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.Yn"/>
  <cim:PowerTransformerEnd.phaseAngleClock>1</cim:PowerTransformerEnd.phaseAngleClock>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0.4</cim:TransformerEnd.xground>
  <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:BB0411D7-5261-433D-B327-549DA536EEEC"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
</cim:PowerTransformerEnd>
<cim:Terminal rdf:about="urn:uuid:BB0411D7-5261-433D-B327-549DA536EEEC">
  <cim:IdentifiedObject.mRID>BB0411D7-5261-433D-B327-549DA536EEEC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:259E820F-B4AF-4E1A-8271-687534EDAECC"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:7BEDDADD-0A14-429F-8601-9EA8B892CA6E"/>
</cim:Terminal>
<cim:PowerTransformerEnd rdf:about="urn:uuid:D103813B-F494-47B7-8A91-BA4EED4D61E4">
  <cim:IdentifiedObject.mRID>D103813B-F494-47B7-8A91-BA4EED4D61E4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3_End_3</cim:IdentifiedObject.name>
  <cim:PowerTransformerEnd.PowerTransformer rdf:resource="urn:uuid:259E820F-B4AF-4E1A-8271-687534EDAECC"/>
  <cim:PowerTransformerEnd.ratedS>1000000</cim:PowerTransformerEnd.ratedS>
  <cim:PowerTransformerEnd.ratedU>13200</cim:PowerTransformerEnd.ratedU>
  <cim:PowerTransformerEnd.r>0.0008712</cim:PowerTransformerEnd.r>
  <cim:PowerTransformerEnd.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.Y"/>
  <cim:PowerTransformerEnd.phaseAngleClock>1</cim:PowerTransformerEnd.phaseAngleClock>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerEnd.endNumber>3</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:F6CE3095-9089-4B61-9C13-C7647ADBA888"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:E2C65193-0992-4022-B177-DAA954A56960"/>
</cim:PowerTransformerEnd>
<cim:Terminal rdf:about="urn:uuid:F6CE3095-9089-4B61-9C13-C7647ADBA888">
  <cim:IdentifiedObject.mRID>F6CE3095-9089-4B61-9C13-C7647ADBA888</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3_T3</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:259E820F-B4AF-4E1A-8271-687534EDAECC"/>
  <cim:ACDCTerminal.sequenceNumber>3</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:04984C4D-CC29-477A-9AF4-61AC7D74F16F"/>
</cim:Terminal>
<cim:TransformerTank rdf:about="urn:uuid:B6363F07-B1BC-420B-AA4C-A34BB8F05827">
  <cim:IdentifiedObject.mRID>B6363F07-B1BC-420B-AA4C-A34BB8F05827</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg1</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:7C934331-21F0-483C-92E7-09AA35DA3D46"/>
  <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:67B57539-590B-4158-9CBB-9DBA2FE6C1F0"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E66D540C-0FB1-429C-942B-6AE5A7B86619"/>
</cim:TransformerTank>
<cim:Location rdf:about="urn:uuid:E66D540C-0FB1-429C-942B-6AE5A7B86619">
  <cim:IdentifiedObject.mRID>E66D540C-0FB1-429C-942B-6AE5A7B86619</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg1_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:FBF5542C-463D-4D6B-83A5-FF47CB8A7029">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:E66D540C-0FB1-429C-942B-6AE5A7B86619"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>325</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:BFE531A2-CCDB-4F05-951F-A5ECA88C3403">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:E66D540C-0FB1-429C-942B-6AE5A7B86619"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>300</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:TransformerTankEnd rdf:about="urn:uuid:81EBB5B4-D290-4A93-8DBC-1948570F0615">
  <cim:IdentifiedObject.mRID>81EBB5B4-D290-4A93-8DBC-1948570F0615</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg1_End_1</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.AN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:B6363F07-B1BC-420B-AA4C-A34BB8F05827"/>
  <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:9AC596A8-D859-48F3-A286-D2533F9B9733"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:9AC596A8-D859-48F3-A286-D2533F9B9733">
  <cim:IdentifiedObject.mRID>9AC596A8-D859-48F3-A286-D2533F9B9733</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg1_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:67B57539-590B-4158-9CBB-9DBA2FE6C1F0"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:94F822E0-7130-4205-8597-B47110BBEF4B"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:70B0389A-4DD4-4679-B64B-DF5645305BBB"/>
</cim:Terminal>
<cim:TransformerTankEnd rdf:about="urn:uuid:3647258E-0387-427F-98D9-162BC772B4EB">
  <cim:IdentifiedObject.mRID>3647258E-0387-427F-98D9-162BC772B4EB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg1_End_2</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.AN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:B6363F07-B1BC-420B-AA4C-A34BB8F05827"/>
  <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:5A1120EE-0F2A-4698-9FF5-0F0F4F507BAF"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:5A1120EE-0F2A-4698-9FF5-0F0F4F507BAF">
  <cim:IdentifiedObject.mRID>5A1120EE-0F2A-4698-9FF5-0F0F4F507BAF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg1_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:67B57539-590B-4158-9CBB-9DBA2FE6C1F0"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:673E896A-DCBF-4E43-9924-BEB31C5B6005"/>
</cim:Terminal>
<cim:TransformerTank rdf:about="urn:uuid:44FC5A86-A099-45B8-B847-F685C5027AFB">
  <cim:IdentifiedObject.mRID>44FC5A86-A099-45B8-B847-F685C5027AFB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg2</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:D58D1234-3316-4AA4-AC56-7EC1E808215B"/>
  <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:67B57539-590B-4158-9CBB-9DBA2FE6C1F0"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:32D47459-6FDA-47C8-AE69-6F59CCCB0BE9"/>
</cim:TransformerTank>
<cim:Location rdf:about="urn:uuid:32D47459-6FDA-47C8-AE69-6F59CCCB0BE9">
  <cim:IdentifiedObject.mRID>32D47459-6FDA-47C8-AE69-6F59CCCB0BE9</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg2_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:38157125-7374-4612-AB16-81A64DCC17D2">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:32D47459-6FDA-47C8-AE69-6F59CCCB0BE9"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>325</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:A7DDDD7E-BADE-42E3-BE05-699201E502DE">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:32D47459-6FDA-47C8-AE69-6F59CCCB0BE9"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>300</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:TransformerTankEnd rdf:about="urn:uuid:AEADDACB-4D60-41F2-8A60-0CF45976F247">
  <cim:IdentifiedObject.mRID>AEADDACB-4D60-41F2-8A60-0CF45976F247</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg2_End_1</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.BN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:44FC5A86-A099-45B8-B847-F685C5027AFB"/>
  <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:EC150DA0-864E-4C61-B681-3CF27AB27B82"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:EC150DA0-864E-4C61-B681-3CF27AB27B82">
  <cim:IdentifiedObject.mRID>EC150DA0-864E-4C61-B681-3CF27AB27B82</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg2_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:67B57539-590B-4158-9CBB-9DBA2FE6C1F0"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:94F822E0-7130-4205-8597-B47110BBEF4B"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:70B0389A-4DD4-4679-B64B-DF5645305BBB"/>
</cim:Terminal>
<cim:TransformerTankEnd rdf:about="urn:uuid:E5033D65-F871-4710-A0BE-0D62D8FB6DE4">
  <cim:IdentifiedObject.mRID>E5033D65-F871-4710-A0BE-0D62D8FB6DE4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg2_End_2</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.BN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:44FC5A86-A099-45B8-B847-F685C5027AFB"/>
  <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:02CD5661-C654-43F6-8D1A-0D666070BB81"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:02CD5661-C654-43F6-8D1A-0D666070BB81">
  <cim:IdentifiedObject.mRID>02CD5661-C654-43F6-8D1A-0D666070BB81</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg2_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:67B57539-590B-4158-9CBB-9DBA2FE6C1F0"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:673E896A-DCBF-4E43-9924-BEB31C5B6005"/>
</cim:Terminal>
<cim:TransformerTank rdf:about="urn:uuid:E2E0FC64-8D45-4C55-BDB9-EAB827A46FBC">
  <cim:IdentifiedObject.mRID>E2E0FC64-8D45-4C55-BDB9-EAB827A46FBC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg3</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:D403D1F0-46E9-4446-A604-0EABFB6D4209"/>
  <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:67B57539-590B-4158-9CBB-9DBA2FE6C1F0"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:16F0DA5A-A603-45D1-B14B-DA3EFF209FD3"/>
</cim:TransformerTank>
<cim:Location rdf:about="urn:uuid:16F0DA5A-A603-45D1-B14B-DA3EFF209FD3">
  <cim:IdentifiedObject.mRID>16F0DA5A-A603-45D1-B14B-DA3EFF209FD3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg3_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:DA28BB23-CF5A-4E7E-B4F2-D80954812DBB">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:16F0DA5A-A603-45D1-B14B-DA3EFF209FD3"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>325</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:A28118F5-9274-4EDB-BC28-B3E2F4A411B0">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:16F0DA5A-A603-45D1-B14B-DA3EFF209FD3"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>300</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:TransformerTankEnd rdf:about="urn:uuid:40C39750-A7B8-4825-BEC5-C22D07853C6F">
  <cim:IdentifiedObject.mRID>40C39750-A7B8-4825-BEC5-C22D07853C6F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg3_End_1</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.CN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:E2E0FC64-8D45-4C55-BDB9-EAB827A46FBC"/>
  <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:F8856652-20FB-4760-874D-3D785E91A83E"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:F8856652-20FB-4760-874D-3D785E91A83E">
  <cim:IdentifiedObject.mRID>F8856652-20FB-4760-874D-3D785E91A83E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg3_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:67B57539-590B-4158-9CBB-9DBA2FE6C1F0"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:94F822E0-7130-4205-8597-B47110BBEF4B"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:70B0389A-4DD4-4679-B64B-DF5645305BBB"/>
</cim:Terminal>
<cim:TransformerTankEnd rdf:about="urn:uuid:1B9E29BF-7D12-45B0-965A-CA4071F66E3C">
  <cim:IdentifiedObject.mRID>1B9E29BF-7D12-45B0-965A-CA4071F66E3C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg3_End_2</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.CN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:E2E0FC64-8D45-4C55-BDB9-EAB827A46FBC"/>
  <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:F5258B9A-B51E-40DD-9A06-5918E41F3C35"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:F5258B9A-B51E-40DD-9A06-5918E41F3C35">
  <cim:IdentifiedObject.mRID>F5258B9A-B51E-40DD-9A06-5918E41F3C35</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg3_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:67B57539-590B-4158-9CBB-9DBA2FE6C1F0"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:673E896A-DCBF-4E43-9924-BEB31C5B6005"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:6D30F773-D772-465C-9A4C-41624B283C2C">
  <cim:IdentifiedObject.mRID>6D30F773-D772-465C-9A4C-41624B283C2C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>xfm1_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:3AD2D69F-4137-4372-BCE9-0DB124489AFB">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:6D30F773-D772-465C-9A4C-41624B283C2C"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>390</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:931979C7-E0D7-4715-96F7-E0E0B4449888">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:6D30F773-D772-465C-9A4C-41624B283C2C"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:TransformerCoreAdmittance rdf:about="urn:uuid:DE26A1C8-B458-46E8-A583-675728B988AE">
  <cim:IdentifiedObject.mRID>DE26A1C8-B458-46E8-A583-675728B988AE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>xfm1_Yc</cim:IdentifiedObject.name>
  <cim:TransformerCoreAdmittance.g>0</cim:TransformerCoreAdmittance.g>
  <cim:TransformerCoreAdmittance.g0>0</cim:TransformerCoreAdmittance.g0>
  <cim:TransformerCoreAdmittance.b>0</cim:TransformerCoreAdmittance.b>
  <cim:TransformerCoreAdmittance.b0>0</cim:TransformerCoreAdmittance.b0>
  <cim:TransformerCoreAdmittance.TransformerEnd rdf:resource="urn:uuid:B0352ED5-349E-4511-9663-EC1131757376"/>
</cim:TransformerCoreAdmittance>
<cim:TransformerMeshImpedance rdf:about="urn:uuid:A9A75635-5FA4-434E-933E-27D9AE4AA462">
  <cim:IdentifiedObject.mRID>A9A75635-5FA4-434E-933E-27D9AE4AA462</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>xfm1_Zsc_1</cim:IdentifiedObject.name>
  <cim:TransformerMeshImpedance.r>0.3807232</cim:TransformerMeshImpedance.r>
  <cim:TransformerMeshImpedance.r0>0.3807232</cim:TransformerMeshImpedance.r0>
  <cim:TransformerMeshImpedance.x>0.692224</cim:TransformerMeshImpedance.x>
  <cim:TransformerMeshImpedance.x0>0.692224</cim:TransformerMeshImpedance.x0>
  <cim:TransformerMeshImpedance.FromTransformerEnd rdf:resource="urn:uuid:B0352ED5-349E-4511-9663-EC1131757376"/>
  <cim:TransformerMeshImpedance.ToTransformerEnd rdf:resource="urn:uuid:FA1CDF26-3D23-45AE-AF62-5B924E86573A"/>
</cim:TransformerMeshImpedance>
<cim:PowerTransformerEnd rdf:about="urn:uuid:B0352ED5-349E-4511-9663-EC1131757376">
  <cim:IdentifiedObject.mRID>B0352ED5-349E-4511-9663-EC1131757376</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>xfm1_End_1</cim:IdentifiedObject.name>
  <cim:PowerTransformerEnd.PowerTransformer rdf:resource="urn:uuid:1E6B5C97-C4E8-4CED-B9A5-6E69F389DA93"/>
  <cim:PowerTransformerEnd.ratedS>500000</cim:PowerTransformerEnd.ratedS>
  <cim:PowerTransformerEnd.ratedU>4160</cim:PowerTransformerEnd.ratedU>
  <cim:PowerTransformerEnd.r>0.1903616</cim:PowerTransformerEnd.r>
  <cim:PowerTransformerEnd.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.Y"/>
  <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:AF475341-BBE8-4C30-A30E-B6EBE9768322"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
</cim:PowerTransformerEnd>
<cim:Terminal rdf:about="urn:uuid:AF475341-BBE8-4C30-A30E-B6EBE9768322">
  <cim:IdentifiedObject.mRID>AF475341-BBE8-4C30-A30E-B6EBE9768322</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>xfm1_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:1E6B5C97-C4E8-4CED-B9A5-6E69F389DA93"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:ADDB7A30-5A3C-4179-AF5D-5C9A7213B0E7"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:227E0242-CBC8-45FA-881A-9664DEC33163"/>
</cim:Terminal>
<cim:PowerTransformerEnd rdf:about="urn:uuid:FA1CDF26-3D23-45AE-AF62-5B924E86573A">
  <cim:IdentifiedObject.mRID>FA1CDF26-3D23-45AE-AF62-5B924E86573A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>xfm1_End_2</cim:IdentifiedObject.name>
  <cim:PowerTransformerEnd.PowerTransformer rdf:resource="urn:uuid:1E6B5C97-C4E8-4CED-B9A5-6E69F389DA93"/>
  <cim:PowerTransformerEnd.ratedS>500000</cim:PowerTransformerEnd.ratedS>
  <cim:PowerTransformerEnd.ratedU>480</cim:PowerTransformerEnd.ratedU>
  <cim:PowerTransformerEnd.r>0.0025344</cim:PowerTransformerEnd.r>
  <cim:PowerTransformerEnd.connectionKind rdf:resource="http://iec.ch/TC57/CIM100#WindingConnection.Y"/>
  <cim:PowerTransformerEnd.phaseAngleClock>0</cim:PowerTransformerEnd.phaseAngleClock>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:E1763FE3-82C2-4434-9424-72DF850D982E"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:11A577F8-F9E2-41D1-81E3-6CF46A310F5C"/>
</cim:PowerTransformerEnd>
<cim:Terminal rdf:about="urn:uuid:E1763FE3-82C2-4434-9424-72DF850D982E">
  <cim:IdentifiedObject.mRID>E1763FE3-82C2-4434-9424-72DF850D982E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>xfm1_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:1E6B5C97-C4E8-4CED-B9A5-6E69F389DA93"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0DCC57AF-F4FA-457D-BB24-2EFDA9865A1A"/>
</cim:Terminal>
<cim:TransformerTank rdf:about="urn:uuid:17A934C7-1510-481F-BAD7-189058957FF1">
  <cim:IdentifiedObject.mRID>17A934C7-1510-481F-BAD7-189058957FF1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tpoletop</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:TransformerTank.TransformerTankInfo rdf:resource="urn:uuid:70FD7F8F-EF10-425E-AA73-955F13E4486C"/>
  <cim:TransformerTank.PowerTransformer rdf:resource="urn:uuid:7FF12CEF-1C4D-4CD2-8FCC-662530A7BA33"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:AB09CC43-A30F-48C3-B55B-0558CE61C579"/>
</cim:TransformerTank>
<cim:Location rdf:about="urn:uuid:AB09CC43-A30F-48C3-B55B-0558CE61C579">
  <cim:IdentifiedObject.mRID>AB09CC43-A30F-48C3-B55B-0558CE61C579</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tpoletop_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:2F0D8422-908F-4076-9502-7A7D9BDFA34B">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:AB09CC43-A30F-48C3-B55B-0558CE61C579"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>200</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:14C3B142-5136-470C-8EBB-693B37CFD0D1">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:AB09CC43-A30F-48C3-B55B-0558CE61C579"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>190</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:6B84F5FA-1FAF-4995-943C-D5E151DA6362">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:AB09CC43-A30F-48C3-B55B-0558CE61C579"/>
  <cim:PositionPoint.sequenceNumber>3</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>190</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:TransformerTankEnd rdf:about="urn:uuid:16B17370-7F8D-4028-92DA-C1577DD38E62">
  <cim:IdentifiedObject.mRID>16B17370-7F8D-4028-92DA-C1577DD38E62</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tpoletop_End_1</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.BN"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:17A934C7-1510-481F-BAD7-189058957FF1"/>
  <cim:TransformerEnd.endNumber>1</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:8C674F14-D9FF-4B1C-B246-1235022CD4C2"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:8C674F14-D9FF-4B1C-B246-1235022CD4C2">
  <cim:IdentifiedObject.mRID>8C674F14-D9FF-4B1C-B246-1235022CD4C2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tpoletop_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:7FF12CEF-1C4D-4CD2-8FCC-662530A7BA33"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:DC889FA5-7B28-4273-A1D7-205BE3E0BFED"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:06C3800E-2E09-4951-A8E0-FB9E0FEC06C2"/>
</cim:Terminal>
<cim:TransformerTankEnd rdf:about="urn:uuid:CFB4006A-A035-461C-AF7C-87346FE82E3B">
  <cim:IdentifiedObject.mRID>CFB4006A-A035-461C-AF7C-87346FE82E3B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tpoletop_End_2</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.s1N"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:17A934C7-1510-481F-BAD7-189058957FF1"/>
  <cim:TransformerEnd.endNumber>2</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:8E29BA3D-9523-446F-BD9F-989D8182A723"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:D5404A34-509A-41B1-8CAA-44712A11F6C6"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:8E29BA3D-9523-446F-BD9F-989D8182A723">
  <cim:IdentifiedObject.mRID>8E29BA3D-9523-446F-BD9F-989D8182A723</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tpoletop_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:7FF12CEF-1C4D-4CD2-8FCC-662530A7BA33"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0A98A62D-7642-4F03-8317-A8605CBDBA37"/>
</cim:Terminal>
<cim:TransformerTankEnd rdf:about="urn:uuid:3357C4BF-FC48-4909-BA29-C591ED285380">
  <cim:IdentifiedObject.mRID>3357C4BF-FC48-4909-BA29-C591ED285380</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tpoletop_End_3</cim:IdentifiedObject.name>
  <cim:TransformerEnd.grounded>true</cim:TransformerEnd.grounded>
  <cim:TransformerEnd.rground>0</cim:TransformerEnd.rground>
  <cim:TransformerEnd.xground>0</cim:TransformerEnd.xground>
  <cim:TransformerTankEnd.orderedPhases rdf:resource="http://iec.ch/TC57/CIM100#OrderedPhaseCodeKind.Ns2"/>
  <cim:TransformerTankEnd.TransformerTank rdf:resource="urn:uuid:17A934C7-1510-481F-BAD7-189058957FF1"/>
  <cim:TransformerEnd.endNumber>3</cim:TransformerEnd.endNumber>
  <cim:TransformerEnd.Terminal rdf:resource="urn:uuid:9D06670E-F8AD-46A1-9854-BBA7ADAF1CF0"/>
  <cim:TransformerEnd.BaseVoltage rdf:resource="urn:uuid:D5404A34-509A-41B1-8CAA-44712A11F6C6"/>
</cim:TransformerTankEnd>
<cim:Terminal rdf:about="urn:uuid:9D06670E-F8AD-46A1-9854-BBA7ADAF1CF0">
  <cim:IdentifiedObject.mRID>9D06670E-F8AD-46A1-9854-BBA7ADAF1CF0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tpoletop_T3</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:7FF12CEF-1C4D-4CD2-8FCC-662530A7BA33"/>
  <cim:ACDCTerminal.sequenceNumber>3</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0A98A62D-7642-4F03-8317-A8605CBDBA37"/>
</cim:Terminal>
<cim:PowerTransformer rdf:about="urn:uuid:259E820F-B4AF-4E1A-8271-687534EDAECC">
  <cim:IdentifiedObject.mRID>259E820F-B4AF-4E1A-8271-687534EDAECC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sub3</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:PowerTransformer.vectorGroup>Dyn1y1</cim:PowerTransformer.vectorGroup>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:6CE06D43-8DE4-4C72-B059-F71EAE02DDDD"/>
</cim:PowerTransformer>
<cim:PowerTransformer rdf:about="urn:uuid:67B57539-590B-4158-9CBB-9DBA2FE6C1F0">
  <cim:IdentifiedObject.mRID>67B57539-590B-4158-9CBB-9DBA2FE6C1F0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Reg</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:PowerTransformer.vectorGroup>Yy</cim:PowerTransformer.vectorGroup>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:16F0DA5A-A603-45D1-B14B-DA3EFF209FD3"/>
</cim:PowerTransformer>
<cim:PowerTransformer rdf:about="urn:uuid:1E6B5C97-C4E8-4CED-B9A5-6E69F389DA93">
  <cim:IdentifiedObject.mRID>1E6B5C97-C4E8-4CED-B9A5-6E69F389DA93</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>xfm1</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:PowerTransformer.vectorGroup>Yy</cim:PowerTransformer.vectorGroup>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:6D30F773-D772-465C-9A4C-41624B283C2C"/>
</cim:PowerTransformer>
<cim:PowerTransformer rdf:about="urn:uuid:7FF12CEF-1C4D-4CD2-8FCC-662530A7BA33">
  <cim:IdentifiedObject.mRID>7FF12CEF-1C4D-4CD2-8FCC-662530A7BA33</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>tpoletop</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:PowerTransformer.vectorGroup>Iii</cim:PowerTransformer.vectorGroup>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:AB09CC43-A30F-48C3-B55B-0558CE61C579"/>
</cim:PowerTransformer>
<cim:TapChangerControl rdf:about="urn:uuid:E94DDC59-1F18-4621-A172-4726383AED2C">
  <cim:IdentifiedObject.mRID>E94DDC59-1F18-4621-A172-4726383AED2C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg1_Ctrl</cim:IdentifiedObject.name>
  <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
  <cim:RegulatingControl.Terminal rdf:resource="urn:uuid:5A1120EE-0F2A-4698-9FF5-0F0F4F507BAF"/>
  <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.A"/>
  <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
  <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
  <cim:RegulatingControl.targetValue>122</cim:RegulatingControl.targetValue>
  <cim:RegulatingControl.targetDeadband>2</cim:RegulatingControl.targetDeadband>
  <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
  <cim:TapChangerControl.lineDropR>3</cim:TapChangerControl.lineDropR>
  <cim:TapChangerControl.lineDropX>9</cim:TapChangerControl.lineDropX>
  <cim:TapChangerControl.reversible>false</cim:TapChangerControl.reversible>
  <cim:TapChangerControl.maxLimitVoltage>132</cim:TapChangerControl.maxLimitVoltage>
  <cim:TapChangerControl.minLimitVoltage>108</cim:TapChangerControl.minLimitVoltage>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E66D540C-0FB1-429C-942B-6AE5A7B86619"/>
</cim:TapChangerControl>
<cim:RatioTapChanger rdf:about="urn:uuid:6CFE3829-3905-42FD-A9AD-5C70D3D835EF">
  <cim:IdentifiedObject.mRID>6CFE3829-3905-42FD-A9AD-5C70D3D835EF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg1</cim:IdentifiedObject.name>
  <cim:RatioTapChanger.TransformerEnd rdf:resource="urn:uuid:3647258E-0387-427F-98D9-162BC772B4EB"/>
  <cim:TapChanger.TapChangerControl rdf:resource="urn:uuid:E94DDC59-1F18-4621-A172-4726383AED2C"/>
  <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
  <cim:TapChanger.highStep>16</cim:TapChanger.highStep>
  <cim:TapChanger.lowStep>-16</cim:TapChanger.lowStep>
  <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
  <cim:TapChanger.normalStep>0</cim:TapChanger.normalStep>
  <cim:TapChanger.neutralU>2400</cim:TapChanger.neutralU>
  <cim:TapChanger.initialDelay>15</cim:TapChanger.initialDelay>
  <cim:TapChanger.subsequentDelay>2</cim:TapChanger.subsequentDelay>
  <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
  <cim:TapChanger.controlEnabled>true</cim:TapChanger.controlEnabled>
  <cim:TapChanger.step>10</cim:TapChanger.step>
  <cim:TapChanger.ptRatio>20</cim:TapChanger.ptRatio>
  <cim:TapChanger.ctRatio>3500</cim:TapChanger.ctRatio>
  <cim:TapChanger.ctRating>700</cim:TapChanger.ctRating>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E66D540C-0FB1-429C-942B-6AE5A7B86619"/>
</cim:RatioTapChanger>
<cim:TapChangerControl rdf:about="urn:uuid:C54237A0-62E4-42C7-852B-8B2326490F14">
  <cim:IdentifiedObject.mRID>C54237A0-62E4-42C7-852B-8B2326490F14</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg2_Ctrl</cim:IdentifiedObject.name>
  <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
  <cim:RegulatingControl.Terminal rdf:resource="urn:uuid:02CD5661-C654-43F6-8D1A-0D666070BB81"/>
  <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.B"/>
  <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
  <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
  <cim:RegulatingControl.targetValue>122</cim:RegulatingControl.targetValue>
  <cim:RegulatingControl.targetDeadband>2</cim:RegulatingControl.targetDeadband>
  <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
  <cim:TapChangerControl.lineDropR>3</cim:TapChangerControl.lineDropR>
  <cim:TapChangerControl.lineDropX>9</cim:TapChangerControl.lineDropX>
  <cim:TapChangerControl.reversible>false</cim:TapChangerControl.reversible>
  <cim:TapChangerControl.maxLimitVoltage>132</cim:TapChangerControl.maxLimitVoltage>
  <cim:TapChangerControl.minLimitVoltage>108</cim:TapChangerControl.minLimitVoltage>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:32D47459-6FDA-47C8-AE69-6F59CCCB0BE9"/>
</cim:TapChangerControl>
<cim:RatioTapChanger rdf:about="urn:uuid:C03B9EC2-DD5F-4C39-A4A7-E212CBBC9940">
  <cim:IdentifiedObject.mRID>C03B9EC2-DD5F-4C39-A4A7-E212CBBC9940</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg2</cim:IdentifiedObject.name>
  <cim:RatioTapChanger.TransformerEnd rdf:resource="urn:uuid:E5033D65-F871-4710-A0BE-0D62D8FB6DE4"/>
  <cim:TapChanger.TapChangerControl rdf:resource="urn:uuid:C54237A0-62E4-42C7-852B-8B2326490F14"/>
  <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
  <cim:TapChanger.highStep>16</cim:TapChanger.highStep>
  <cim:TapChanger.lowStep>-16</cim:TapChanger.lowStep>
  <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
  <cim:TapChanger.normalStep>0</cim:TapChanger.normalStep>
  <cim:TapChanger.neutralU>2400</cim:TapChanger.neutralU>
  <cim:TapChanger.initialDelay>15</cim:TapChanger.initialDelay>
  <cim:TapChanger.subsequentDelay>2</cim:TapChanger.subsequentDelay>
  <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
  <cim:TapChanger.controlEnabled>true</cim:TapChanger.controlEnabled>
  <cim:TapChanger.step>8</cim:TapChanger.step>
  <cim:TapChanger.ptRatio>20</cim:TapChanger.ptRatio>
  <cim:TapChanger.ctRatio>3500</cim:TapChanger.ctRatio>
  <cim:TapChanger.ctRating>700</cim:TapChanger.ctRating>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:32D47459-6FDA-47C8-AE69-6F59CCCB0BE9"/>
</cim:RatioTapChanger>
<cim:TapChangerControl rdf:about="urn:uuid:B0B5ADE1-E0B8-4038-BE0A-15AA0E864015">
  <cim:IdentifiedObject.mRID>B0B5ADE1-E0B8-4038-BE0A-15AA0E864015</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg3_Ctrl</cim:IdentifiedObject.name>
  <cim:RegulatingControl.mode rdf:resource="http://iec.ch/TC57/CIM100#RegulatingControlModeKind.voltage"/>
  <cim:RegulatingControl.Terminal rdf:resource="urn:uuid:F5258B9A-B51E-40DD-9A06-5918E41F3C35"/>
  <cim:RegulatingControl.monitoredPhase rdf:resource="http://iec.ch/TC57/CIM100#PhaseCode.C"/>
  <cim:RegulatingControl.enabled>true</cim:RegulatingControl.enabled>
  <cim:RegulatingControl.discrete>true</cim:RegulatingControl.discrete>
  <cim:RegulatingControl.targetValue>122</cim:RegulatingControl.targetValue>
  <cim:RegulatingControl.targetDeadband>2</cim:RegulatingControl.targetDeadband>
  <cim:TapChangerControl.lineDropCompensation>true</cim:TapChangerControl.lineDropCompensation>
  <cim:TapChangerControl.lineDropR>3</cim:TapChangerControl.lineDropR>
  <cim:TapChangerControl.lineDropX>9</cim:TapChangerControl.lineDropX>
  <cim:TapChangerControl.reversible>false</cim:TapChangerControl.reversible>
  <cim:TapChangerControl.maxLimitVoltage>132</cim:TapChangerControl.maxLimitVoltage>
  <cim:TapChangerControl.minLimitVoltage>108</cim:TapChangerControl.minLimitVoltage>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:16F0DA5A-A603-45D1-B14B-DA3EFF209FD3"/>
</cim:TapChangerControl>
<cim:RatioTapChanger rdf:about="urn:uuid:5B8EA691-0051-4CF2-9A03-140171317E4D">
  <cim:IdentifiedObject.mRID>5B8EA691-0051-4CF2-9A03-140171317E4D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>reg3</cim:IdentifiedObject.name>
  <cim:RatioTapChanger.TransformerEnd rdf:resource="urn:uuid:1B9E29BF-7D12-45B0-965A-CA4071F66E3C"/>
  <cim:TapChanger.TapChangerControl rdf:resource="urn:uuid:B0B5ADE1-E0B8-4038-BE0A-15AA0E864015"/>
  <cim:RatioTapChanger.stepVoltageIncrement>0.625</cim:RatioTapChanger.stepVoltageIncrement>
  <cim:TapChanger.highStep>16</cim:TapChanger.highStep>
  <cim:TapChanger.lowStep>-16</cim:TapChanger.lowStep>
  <cim:TapChanger.neutralStep>0</cim:TapChanger.neutralStep>
  <cim:TapChanger.normalStep>0</cim:TapChanger.normalStep>
  <cim:TapChanger.neutralU>2400</cim:TapChanger.neutralU>
  <cim:TapChanger.initialDelay>15</cim:TapChanger.initialDelay>
  <cim:TapChanger.subsequentDelay>2</cim:TapChanger.subsequentDelay>
  <cim:TapChanger.ltcFlag>true</cim:TapChanger.ltcFlag>
  <cim:TapChanger.controlEnabled>true</cim:TapChanger.controlEnabled>
  <cim:TapChanger.step>11</cim:TapChanger.step>
  <cim:TapChanger.ptRatio>20</cim:TapChanger.ptRatio>
  <cim:TapChanger.ctRatio>3500</cim:TapChanger.ctRatio>
  <cim:TapChanger.ctRating>700</cim:TapChanger.ctRating>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:16F0DA5A-A603-45D1-B14B-DA3EFF209FD3"/>
</cim:RatioTapChanger>
<cim:ACLineSegment rdf:about="urn:uuid:A04CDFB1-E951-4FC4-8882-0323CD70AE3C">
  <cim:IdentifiedObject.mRID>A04CDFB1-E951-4FC4-8882-0323CD70AE3C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>650632</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Conductor.length>609.6</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:50044320-7295-4591-B39E-F793F1923098"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:3A63B621-3FA6-4805-96F9-DD57A7F88ACF"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:2A5A1025-AD81-4BFA-A7F0-ED70F7F43DAA">
  <cim:IdentifiedObject.mRID>2A5A1025-AD81-4BFA-A7F0-ED70F7F43DAA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>650632_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:A04CDFB1-E951-4FC4-8882-0323CD70AE3C"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:3A63B621-3FA6-4805-96F9-DD57A7F88ACF"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:2D60B241-DE87-48BD-A8D3-FE4B705B40ED">
  <cim:IdentifiedObject.mRID>2D60B241-DE87-48BD-A8D3-FE4B705B40ED</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>650632_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:A04CDFB1-E951-4FC4-8882-0323CD70AE3C"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:3A63B621-3FA6-4805-96F9-DD57A7F88ACF"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:A66508A9-C9C1-4DB5-8FFD-F081E5E9E14D">
  <cim:IdentifiedObject.mRID>A66508A9-C9C1-4DB5-8FFD-F081E5E9E14D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>650632_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:A04CDFB1-E951-4FC4-8882-0323CD70AE3C"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:3A63B621-3FA6-4805-96F9-DD57A7F88ACF"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:000BA1F2-6879-47D7-826D-3CACD23EE20B">
  <cim:IdentifiedObject.mRID>000BA1F2-6879-47D7-826D-3CACD23EE20B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>650632_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A04CDFB1-E951-4FC4-8882-0323CD70AE3C"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:673E896A-DCBF-4E43-9924-BEB31C5B6005"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:F254EB1E-BAA6-4C31-A834-C57F42FB2EFD"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:3589A9BE-F3BE-45C3-B84E-3CE5B6105D11">
  <cim:IdentifiedObject.mRID>3589A9BE-F3BE-45C3-B84E-3CE5B6105D11</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>650632_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:A04CDFB1-E951-4FC4-8882-0323CD70AE3C"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:6CB5E5CE-2CD0-40CC-A979-B4F9ED05E49B"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:3A63B621-3FA6-4805-96F9-DD57A7F88ACF">
  <cim:IdentifiedObject.mRID>3A63B621-3FA6-4805-96F9-DD57A7F88ACF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>650632_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:65F77B48-77F8-4D6E-95EF-2096C48ACFB3">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:3A63B621-3FA6-4805-96F9-DD57A7F88ACF"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>300</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:4A759624-F823-4A63-ABC1-CBDD4E34490D">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:3A63B621-3FA6-4805-96F9-DD57A7F88ACF"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:ABF53597-A808-422A-B7EE-552F24D83A5F">
  <cim:IdentifiedObject.mRID>ABF53597-A808-422A-B7EE-552F24D83A5F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632670</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Conductor.length>203.3016</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:50044320-7295-4591-B39E-F793F1923098"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:216C1943-900F-4939-92FE-A3A4817363D8"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:4894C0CB-632C-454A-B9A2-1C2E41FB25FF">
  <cim:IdentifiedObject.mRID>4894C0CB-632C-454A-B9A2-1C2E41FB25FF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632670_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:ABF53597-A808-422A-B7EE-552F24D83A5F"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:216C1943-900F-4939-92FE-A3A4817363D8"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:CF8E1FD4-BF1D-49B6-905C-8D0F9587FEF7">
  <cim:IdentifiedObject.mRID>CF8E1FD4-BF1D-49B6-905C-8D0F9587FEF7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632670_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:ABF53597-A808-422A-B7EE-552F24D83A5F"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:216C1943-900F-4939-92FE-A3A4817363D8"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:28DAC6BE-8DD5-4C61-958E-ADB4E8A91EF8">
  <cim:IdentifiedObject.mRID>28DAC6BE-8DD5-4C61-958E-ADB4E8A91EF8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632670_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:ABF53597-A808-422A-B7EE-552F24D83A5F"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:216C1943-900F-4939-92FE-A3A4817363D8"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:5EDB2918-D669-457C-9F44-E08EBA5AC850">
  <cim:IdentifiedObject.mRID>5EDB2918-D669-457C-9F44-E08EBA5AC850</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632670_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:ABF53597-A808-422A-B7EE-552F24D83A5F"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:421E99BE-A834-4809-B924-84D88F634A45"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:F254EB1E-BAA6-4C31-A834-C57F42FB2EFD"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:B554744A-F5B5-485C-B67E-2487A8740295">
  <cim:IdentifiedObject.mRID>B554744A-F5B5-485C-B67E-2487A8740295</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632670_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:ABF53597-A808-422A-B7EE-552F24D83A5F"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:DC889FA5-7B28-4273-A1D7-205BE3E0BFED"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:216C1943-900F-4939-92FE-A3A4817363D8">
  <cim:IdentifiedObject.mRID>216C1943-900F-4939-92FE-A3A4817363D8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632670_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:3F7B1523-47CC-42B4-A8BF-10F71EA45F31">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:216C1943-900F-4939-92FE-A3A4817363D8"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>245</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:E6411097-A78B-413F-B6CB-1C6A087F740D">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:216C1943-900F-4939-92FE-A3A4817363D8"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>200</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:45395C84-F20A-4F5A-977F-B80348256421">
  <cim:IdentifiedObject.mRID>45395C84-F20A-4F5A-977F-B80348256421</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670671</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Conductor.length>406.2984</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:50044320-7295-4591-B39E-F793F1923098"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:BE71BF98-CD79-4A6D-804B-6729A6EB8020"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:E295A13C-1B49-4D5A-8BB6-6D106AE0D436">
  <cim:IdentifiedObject.mRID>E295A13C-1B49-4D5A-8BB6-6D106AE0D436</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670671_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:45395C84-F20A-4F5A-977F-B80348256421"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:BE71BF98-CD79-4A6D-804B-6729A6EB8020"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:5092EC91-3F74-4829-ABF1-AF5C6AFD1A50">
  <cim:IdentifiedObject.mRID>5092EC91-3F74-4829-ABF1-AF5C6AFD1A50</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670671_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:45395C84-F20A-4F5A-977F-B80348256421"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:BE71BF98-CD79-4A6D-804B-6729A6EB8020"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:5AFA6BC8-9FCE-4931-A83B-C8CA2EC15551">
  <cim:IdentifiedObject.mRID>5AFA6BC8-9FCE-4931-A83B-C8CA2EC15551</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670671_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:45395C84-F20A-4F5A-977F-B80348256421"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:BE71BF98-CD79-4A6D-804B-6729A6EB8020"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:EEF69C71-5A87-4378-8DF4-4578635C81B4">
  <cim:IdentifiedObject.mRID>EEF69C71-5A87-4378-8DF4-4578635C81B4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670671_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:45395C84-F20A-4F5A-977F-B80348256421"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:DC889FA5-7B28-4273-A1D7-205BE3E0BFED"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:F254EB1E-BAA6-4C31-A834-C57F42FB2EFD"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:092A5199-DB5E-419E-ADCF-53B290EFAB2C">
  <cim:IdentifiedObject.mRID>092A5199-DB5E-419E-ADCF-53B290EFAB2C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670671_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:45395C84-F20A-4F5A-977F-B80348256421"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:30BE5988-DE57-4E0C-AB08-50D5A13D2C1B"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:BE71BF98-CD79-4A6D-804B-6729A6EB8020">
  <cim:IdentifiedObject.mRID>BE71BF98-CD79-4A6D-804B-6729A6EB8020</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670671_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:85673528-32E2-43E1-9512-FDAB0C5C706C">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:BE71BF98-CD79-4A6D-804B-6729A6EB8020"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>200</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:885381AE-6668-4770-B256-9E177CBE8523">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:BE71BF98-CD79-4A6D-804B-6729A6EB8020"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:4C04F838-62AA-475E-AEFA-A63B7C889C13">
  <cim:IdentifiedObject.mRID>4C04F838-62AA-475E-AEFA-A63B7C889C13</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671680</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Conductor.length>304.8</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:50044320-7295-4591-B39E-F793F1923098"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:6E6EDB91-07A8-46E9-BDC5-733EAB0552F7"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:A539F769-AF0F-4203-99CE-6FF4B9D07F70">
  <cim:IdentifiedObject.mRID>A539F769-AF0F-4203-99CE-6FF4B9D07F70</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671680_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:4C04F838-62AA-475E-AEFA-A63B7C889C13"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:6E6EDB91-07A8-46E9-BDC5-733EAB0552F7"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:A28877AB-3D74-4950-AA8C-45D962BD7331">
  <cim:IdentifiedObject.mRID>A28877AB-3D74-4950-AA8C-45D962BD7331</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671680_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:4C04F838-62AA-475E-AEFA-A63B7C889C13"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:6E6EDB91-07A8-46E9-BDC5-733EAB0552F7"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:1B6C674F-B22C-4D39-9294-98BB4634ED96">
  <cim:IdentifiedObject.mRID>1B6C674F-B22C-4D39-9294-98BB4634ED96</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671680_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:4C04F838-62AA-475E-AEFA-A63B7C889C13"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:6E6EDB91-07A8-46E9-BDC5-733EAB0552F7"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:8BE8D3EA-EEE9-406C-B24C-B169C8EC799A">
  <cim:IdentifiedObject.mRID>8BE8D3EA-EEE9-406C-B24C-B169C8EC799A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671680_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:4C04F838-62AA-475E-AEFA-A63B7C889C13"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:30BE5988-DE57-4E0C-AB08-50D5A13D2C1B"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:F254EB1E-BAA6-4C31-A834-C57F42FB2EFD"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:FF3DE145-0066-4C1F-867C-2A2BF3012EDF">
  <cim:IdentifiedObject.mRID>FF3DE145-0066-4C1F-867C-2A2BF3012EDF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671680_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:4C04F838-62AA-475E-AEFA-A63B7C889C13"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:76D6D03C-967C-4E12-836D-A98DF3552BC7"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:6E6EDB91-07A8-46E9-BDC5-733EAB0552F7">
  <cim:IdentifiedObject.mRID>6E6EDB91-07A8-46E9-BDC5-733EAB0552F7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671680_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:A0304916-F92A-465D-8DCD-82913DC7C904">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:6E6EDB91-07A8-46E9-BDC5-733EAB0552F7"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:B8FD1536-4D3B-4346-A2CF-E4B8F41F84D9">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:6E6EDB91-07A8-46E9-BDC5-733EAB0552F7"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>0</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:FBE26B35-13AB-457D-9795-DF58B28E309D">
  <cim:IdentifiedObject.mRID>FBE26B35-13AB-457D-9795-DF58B28E309D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632633</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Conductor.length>152.4</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:EAEF5A85-027A-4BE2-9A07-99D4550C3DE1"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:3D3B02A5-E9D5-45F0-9506-22B098EDA261"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:18F23724-C3EE-498E-96A7-98FE210A523C">
  <cim:IdentifiedObject.mRID>18F23724-C3EE-498E-96A7-98FE210A523C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632633_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:FBE26B35-13AB-457D-9795-DF58B28E309D"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:3D3B02A5-E9D5-45F0-9506-22B098EDA261"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:30E5A294-2F25-480D-BDDA-777F59ED5AF3">
  <cim:IdentifiedObject.mRID>30E5A294-2F25-480D-BDDA-777F59ED5AF3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632633_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:FBE26B35-13AB-457D-9795-DF58B28E309D"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:3D3B02A5-E9D5-45F0-9506-22B098EDA261"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:5830B397-557C-41B5-A94D-95A3841505D0">
  <cim:IdentifiedObject.mRID>5830B397-557C-41B5-A94D-95A3841505D0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632633_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:FBE26B35-13AB-457D-9795-DF58B28E309D"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:3D3B02A5-E9D5-45F0-9506-22B098EDA261"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:A6C57C2E-A084-4701-ADF5-FB6F3E36F45C">
  <cim:IdentifiedObject.mRID>A6C57C2E-A084-4701-ADF5-FB6F3E36F45C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632633_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:FBE26B35-13AB-457D-9795-DF58B28E309D"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:6CB5E5CE-2CD0-40CC-A979-B4F9ED05E49B"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:05A54D9A-1E59-4E3B-AAAE-256B6DF6A9EF"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:F0E10483-D8AD-46BE-AF5F-08228955796B">
  <cim:IdentifiedObject.mRID>F0E10483-D8AD-46BE-AF5F-08228955796B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632633_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:FBE26B35-13AB-457D-9795-DF58B28E309D"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:C6256170-E6ED-4F91-8EBD-748090C3FDD5"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:3D3B02A5-E9D5-45F0-9506-22B098EDA261">
  <cim:IdentifiedObject.mRID>3D3B02A5-E9D5-45F0-9506-22B098EDA261</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632633_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:5C27B713-6281-430E-B99F-F53722F6CC54">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:3D3B02A5-E9D5-45F0-9506-22B098EDA261"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:4E0E0007-00BC-469C-ADC0-2F4699D62032">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:3D3B02A5-E9D5-45F0-9506-22B098EDA261"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>350</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:1C6781A2-5B9D-4525-8A9B-F9B32C4C4AC0">
  <cim:IdentifiedObject.mRID>1C6781A2-5B9D-4525-8A9B-F9B32C4C4AC0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632645</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Conductor.length>152.4</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:12C526C5-6645-4C0C-83CD-3030C440DA17"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E85D20C3-84EA-43F6-9D31-5239FAB00019"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:19B6044B-6915-4245-9DD1-6AB0444D42A6">
  <cim:IdentifiedObject.mRID>19B6044B-6915-4245-9DD1-6AB0444D42A6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632645_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:1C6781A2-5B9D-4525-8A9B-F9B32C4C4AC0"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E85D20C3-84EA-43F6-9D31-5239FAB00019"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:D9C9CEA6-B3F0-4E02-9911-3DFA192B4D01">
  <cim:IdentifiedObject.mRID>D9C9CEA6-B3F0-4E02-9911-3DFA192B4D01</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632645_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:1C6781A2-5B9D-4525-8A9B-F9B32C4C4AC0"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E85D20C3-84EA-43F6-9D31-5239FAB00019"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:A563A3A5-EA39-4998-96B2-538227E2D2F6">
  <cim:IdentifiedObject.mRID>A563A3A5-EA39-4998-96B2-538227E2D2F6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632645_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:1C6781A2-5B9D-4525-8A9B-F9B32C4C4AC0"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:6CB5E5CE-2CD0-40CC-A979-B4F9ED05E49B"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:CBC3D8F8-E71E-48FA-B3F0-EF05E14E2E93"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:4891537F-4088-48F5-9B1A-8294D50901E4">
  <cim:IdentifiedObject.mRID>4891537F-4088-48F5-9B1A-8294D50901E4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632645_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:1C6781A2-5B9D-4525-8A9B-F9B32C4C4AC0"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0124E881-B82D-4206-BBDF-37D585159872"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:E85D20C3-84EA-43F6-9D31-5239FAB00019">
  <cim:IdentifiedObject.mRID>E85D20C3-84EA-43F6-9D31-5239FAB00019</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>632645_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:A9B65715-6912-43FC-8FD1-B253F6A7CA78">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:E85D20C3-84EA-43F6-9D31-5239FAB00019"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:D68697B7-A322-4A27-BCA0-5EA128AFB70B">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:E85D20C3-84EA-43F6-9D31-5239FAB00019"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>100</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:0BBD0EA3-F665-465B-86FD-FC8B8466AD53">
  <cim:IdentifiedObject.mRID>0BBD0EA3-F665-465B-86FD-FC8B8466AD53</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645646</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Conductor.length>91.44</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:12C526C5-6645-4C0C-83CD-3030C440DA17"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:89C21411-D107-454A-93B0-0905893DD27D"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:94FCAFFF-E5F7-4F97-B697-35C46656EDCA">
  <cim:IdentifiedObject.mRID>94FCAFFF-E5F7-4F97-B697-35C46656EDCA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645646_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:0BBD0EA3-F665-465B-86FD-FC8B8466AD53"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:89C21411-D107-454A-93B0-0905893DD27D"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:CE2AFB05-A1B1-4082-B4EB-2AD8A1D3422D">
  <cim:IdentifiedObject.mRID>CE2AFB05-A1B1-4082-B4EB-2AD8A1D3422D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645646_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:0BBD0EA3-F665-465B-86FD-FC8B8466AD53"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:89C21411-D107-454A-93B0-0905893DD27D"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:F3C0F2D0-4D28-49B5-A920-37409B99229D">
  <cim:IdentifiedObject.mRID>F3C0F2D0-4D28-49B5-A920-37409B99229D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645646_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:0BBD0EA3-F665-465B-86FD-FC8B8466AD53"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0124E881-B82D-4206-BBDF-37D585159872"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:CBC3D8F8-E71E-48FA-B3F0-EF05E14E2E93"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:D02B9E99-3557-48F5-B475-4871E47D08F6">
  <cim:IdentifiedObject.mRID>D02B9E99-3557-48F5-B475-4871E47D08F6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645646_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:0BBD0EA3-F665-465B-86FD-FC8B8466AD53"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:8C58660F-C62C-4903-BE72-22F1255B1E62"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:89C21411-D107-454A-93B0-0905893DD27D">
  <cim:IdentifiedObject.mRID>89C21411-D107-454A-93B0-0905893DD27D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645646_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:100532F8-7592-41DD-85B5-8F9212E68E5B">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:89C21411-D107-454A-93B0-0905893DD27D"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>100</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:27B48867-6F93-4BCB-9548-F50E53426ADE">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:89C21411-D107-454A-93B0-0905893DD27D"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>0</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:7060D0BB-B30D-4932-8FA1-40820A0FC4D0">
  <cim:IdentifiedObject.mRID>7060D0BB-B30D-4932-8FA1-40820A0FC4D0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692675</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Conductor.length>152.4</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:07097405-6433-4EBF-9EE2-2049906B4157"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F302E764-FCD7-41AF-903E-42A4F0045EEF"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:5D4FC857-8FD9-4BE9-8C1F-11CF7E38AA46">
  <cim:IdentifiedObject.mRID>5D4FC857-8FD9-4BE9-8C1F-11CF7E38AA46</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692675_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:7060D0BB-B30D-4932-8FA1-40820A0FC4D0"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F302E764-FCD7-41AF-903E-42A4F0045EEF"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:216C7BCA-22B0-4B68-81F5-33AB8A4E6DA7">
  <cim:IdentifiedObject.mRID>216C7BCA-22B0-4B68-81F5-33AB8A4E6DA7</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692675_B</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:7060D0BB-B30D-4932-8FA1-40820A0FC4D0"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F302E764-FCD7-41AF-903E-42A4F0045EEF"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:BD4212B3-1635-421A-BDD8-767B6738FA80">
  <cim:IdentifiedObject.mRID>BD4212B3-1635-421A-BDD8-767B6738FA80</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692675_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>3</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:7060D0BB-B30D-4932-8FA1-40820A0FC4D0"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F302E764-FCD7-41AF-903E-42A4F0045EEF"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:B4E1784C-5500-47AE-958B-A286CE8C17A5">
  <cim:IdentifiedObject.mRID>B4E1784C-5500-47AE-958B-A286CE8C17A5</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692675_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:7060D0BB-B30D-4932-8FA1-40820A0FC4D0"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:E5B2888B-B60D-4DA6-A4F7-17EB849D28B2"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:825FEA7A-3349-4854-9EDF-32DCC65DD1BE"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:CD147977-45B7-48AD-9F72-4F488BD6AD6D">
  <cim:IdentifiedObject.mRID>CD147977-45B7-48AD-9F72-4F488BD6AD6D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692675_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:7060D0BB-B30D-4932-8FA1-40820A0FC4D0"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:63DFBEA0-CD06-4D2E-B956-DF9517BE057B"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:F302E764-FCD7-41AF-903E-42A4F0045EEF">
  <cim:IdentifiedObject.mRID>F302E764-FCD7-41AF-903E-42A4F0045EEF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692675_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:862F78E6-250B-46D6-A921-CF5A35857DD3">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:F302E764-FCD7-41AF-903E-42A4F0045EEF"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>250</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:8F1A71CE-8ABE-441D-BCD9-AF76A552831E">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:F302E764-FCD7-41AF-903E-42A4F0045EEF"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:D34B0D01-B082-4081-A3CC-B68B9B8313A4">
  <cim:IdentifiedObject.mRID>D34B0D01-B082-4081-A3CC-B68B9B8313A4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671684</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Conductor.length>91.44</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:D3933951-0672-4817-B38D-E51F47E8631F"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:58246081-FEDB-4DE7-8173-C408CFE3803E"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:5143B56C-5AF7-4D47-A6B1-5F952B891190">
  <cim:IdentifiedObject.mRID>5143B56C-5AF7-4D47-A6B1-5F952B891190</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671684_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:D34B0D01-B082-4081-A3CC-B68B9B8313A4"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:58246081-FEDB-4DE7-8173-C408CFE3803E"/>
</cim:ACLineSegmentPhase>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:22182853-3560-4EE4-8BA2-0730C5F5AF94">
  <cim:IdentifiedObject.mRID>22182853-3560-4EE4-8BA2-0730C5F5AF94</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671684_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>2</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:D34B0D01-B082-4081-A3CC-B68B9B8313A4"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:58246081-FEDB-4DE7-8173-C408CFE3803E"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:A4C58654-2972-4A3E-AE65-3868941DA037">
  <cim:IdentifiedObject.mRID>A4C58654-2972-4A3E-AE65-3868941DA037</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671684_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:D34B0D01-B082-4081-A3CC-B68B9B8313A4"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:30BE5988-DE57-4E0C-AB08-50D5A13D2C1B"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:CBC3D8F8-E71E-48FA-B3F0-EF05E14E2E93"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:BC623628-BD23-4A1A-A406-15CA63556149">
  <cim:IdentifiedObject.mRID>BC623628-BD23-4A1A-A406-15CA63556149</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671684_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:D34B0D01-B082-4081-A3CC-B68B9B8313A4"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:8E99F99D-FE8F-420B-AC49-0B52DF5362AB"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:58246081-FEDB-4DE7-8173-C408CFE3803E">
  <cim:IdentifiedObject.mRID>58246081-FEDB-4DE7-8173-C408CFE3803E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671684_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:B7D1CDB5-8A00-4BE1-826D-461D2AF0DD55">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:58246081-FEDB-4DE7-8173-C408CFE3803E"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:7FDB2EB6-50B7-45BF-86EB-D21CA030446F">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:58246081-FEDB-4DE7-8173-C408CFE3803E"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>100</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:8E180773-2A9B-4136-BC9A-132A52C8E276">
  <cim:IdentifiedObject.mRID>8E180773-2A9B-4136-BC9A-132A52C8E276</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684611</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Conductor.length>91.44</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:B10FD3C7-8BD6-45D0-9A08-8ADFE7A51952"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:5A4B421C-35AA-45FA-B364-43236D22BCEE"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:AA2FE477-C2D1-4206-9A8E-742D27976105">
  <cim:IdentifiedObject.mRID>AA2FE477-C2D1-4206-9A8E-742D27976105</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684611_C</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:8E180773-2A9B-4136-BC9A-132A52C8E276"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:5A4B421C-35AA-45FA-B364-43236D22BCEE"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:EA5FF2C4-F7E1-436D-BDEC-1C48D4DBB50D">
  <cim:IdentifiedObject.mRID>EA5FF2C4-F7E1-436D-BDEC-1C48D4DBB50D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684611_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:8E180773-2A9B-4136-BC9A-132A52C8E276"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:2A6DC4DD-D3DC-434D-A187-D2C58A0A72C8"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:CBC3D8F8-E71E-48FA-B3F0-EF05E14E2E93"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:233304A2-B68B-4EC3-A692-4735DE495569">
  <cim:IdentifiedObject.mRID>233304A2-B68B-4EC3-A692-4735DE495569</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684611_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:8E180773-2A9B-4136-BC9A-132A52C8E276"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:DBFA8EFA-B397-40DA-9642-60E8DE4B3471"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:5A4B421C-35AA-45FA-B364-43236D22BCEE">
  <cim:IdentifiedObject.mRID>5A4B421C-35AA-45FA-B364-43236D22BCEE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684611_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:4D78D923-801E-407F-BE36-043B1F740CC2">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:5A4B421C-35AA-45FA-B364-43236D22BCEE"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>95</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:BAA1F3AA-78FA-42E0-9B34-FF0E3D368341">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:5A4B421C-35AA-45FA-B364-43236D22BCEE"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>0</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:ACLineSegment rdf:about="urn:uuid:ABF877D7-DAC2-4BF0-AB58-9A8A02E92EB3">
  <cim:IdentifiedObject.mRID>ABF877D7-DAC2-4BF0-AB58-9A8A02E92EB3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684652</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Conductor.length>243.84</cim:Conductor.length>
  <cim:ACLineSegment.PerLengthImpedance rdf:resource="urn:uuid:B687FB8B-3772-4BC7-9CAD-07497C7004D3"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:CF03D366-44AC-4088-B698-D42F4E39D8C4"/>
</cim:ACLineSegment>
<cim:ACLineSegmentPhase rdf:about="urn:uuid:D78E30EA-6215-4365-A330-A13FADA79F4F">
  <cim:IdentifiedObject.mRID>D78E30EA-6215-4365-A330-A13FADA79F4F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684652_A</cim:IdentifiedObject.name>
  <cim:ACLineSegmentPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:ACLineSegmentPhase.sequenceNumber>1</cim:ACLineSegmentPhase.sequenceNumber>
  <cim:ACLineSegmentPhase.ACLineSegment rdf:resource="urn:uuid:ABF877D7-DAC2-4BF0-AB58-9A8A02E92EB3"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:CF03D366-44AC-4088-B698-D42F4E39D8C4"/>
</cim:ACLineSegmentPhase>
<cim:Terminal rdf:about="urn:uuid:3313C5A7-ED81-47D3-8114-AD654A5DE21B">
  <cim:IdentifiedObject.mRID>3313C5A7-ED81-47D3-8114-AD654A5DE21B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684652_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:ABF877D7-DAC2-4BF0-AB58-9A8A02E92EB3"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:8E99F99D-FE8F-420B-AC49-0B52DF5362AB"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:2B09B010-C775-4D9C-B31E-0EC5AE0AB590"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:8692A804-428A-4637-BD47-69C76F873DAB">
  <cim:IdentifiedObject.mRID>8692A804-428A-4637-BD47-69C76F873DAB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684652_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:ABF877D7-DAC2-4BF0-AB58-9A8A02E92EB3"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0F1E28C3-6C44-4F88-B79C-2FDBCA4487B2"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:CF03D366-44AC-4088-B698-D42F4E39D8C4">
  <cim:IdentifiedObject.mRID>CF03D366-44AC-4088-B698-D42F4E39D8C4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>684652_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:72DDE182-70AC-439D-AD30-C468F278CB32">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:CF03D366-44AC-4088-B698-D42F4E39D8C4"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>100</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:50D801A7-9F67-49B2-8D5E-F1EB9ED251C0">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:CF03D366-44AC-4088-B698-D42F4E39D8C4"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>100</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>0</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:LoadBreakSwitch rdf:about="urn:uuid:517413CB-6977-46FA-8911-C82332E42884">
  <cim:IdentifiedObject.mRID>517413CB-6977-46FA-8911-C82332E42884</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671692</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:ProtectedSwitch.breakingCapacity>400</cim:ProtectedSwitch.breakingCapacity>
  <cim:Switch.ratedCurrent>400</cim:Switch.ratedCurrent>
  <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
  <cim:Switch.open>false</cim:Switch.open>
  <cim:Switch.retained>true</cim:Switch.retained>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:7522F97F-CF73-4B94-BD26-B5E4E7B3AC04"/>
</cim:LoadBreakSwitch>
<cim:Terminal rdf:about="urn:uuid:F1D6C919-22FA-4E94-81B1-36823F5A9FF5">
  <cim:IdentifiedObject.mRID>F1D6C919-22FA-4E94-81B1-36823F5A9FF5</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671692_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:517413CB-6977-46FA-8911-C82332E42884"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:30BE5988-DE57-4E0C-AB08-50D5A13D2C1B"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:54CD7C51-E1F0-4C72-B186-5BA14A87B081"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:169CB0D6-0002-457F-9594-7FEB09DA102D">
  <cim:IdentifiedObject.mRID>169CB0D6-0002-457F-9594-7FEB09DA102D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671692_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:517413CB-6977-46FA-8911-C82332E42884"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:E5B2888B-B60D-4DA6-A4F7-17EB849D28B2"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:7522F97F-CF73-4B94-BD26-B5E4E7B3AC04">
  <cim:IdentifiedObject.mRID>7522F97F-CF73-4B94-BD26-B5E4E7B3AC04</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671692_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:81B032E0-3F08-4690-8144-5AC6F73B1FD3">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:7522F97F-CF73-4B94-BD26-B5E4E7B3AC04"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:3FE52283-B9BB-4132-A258-AB7712393446">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:7522F97F-CF73-4B94-BD26-B5E4E7B3AC04"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>250</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:Breaker rdf:about="urn:uuid:52DE9189-20DC-4C73-BDEE-E960FE1F9493">
  <cim:IdentifiedObject.mRID>52DE9189-20DC-4C73-BDEE-E960FE1F9493</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>brkr1</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:ProtectedSwitch.breakingCapacity>400</cim:ProtectedSwitch.breakingCapacity>
  <cim:Switch.ratedCurrent>400</cim:Switch.ratedCurrent>
  <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
  <cim:Switch.open>false</cim:Switch.open>
  <cim:Switch.retained>true</cim:Switch.retained>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:085BBE1F-FF95-4260-A9D2-8D2F1A8EA9A3"/>
</cim:Breaker>
<cim:Terminal rdf:about="urn:uuid:1D81C7FE-E88F-41E3-A900-476CA6476CCD">
  <cim:IdentifiedObject.mRID>1D81C7FE-E88F-41E3-A900-476CA6476CCD</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>brkr1_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:52DE9189-20DC-4C73-BDEE-E960FE1F9493"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:7BEDDADD-0A14-429F-8601-9EA8B892CA6E"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:54CD7C51-E1F0-4C72-B186-5BA14A87B081"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:2847E06B-C8ED-41E6-B515-C61C9E8EB4B4">
  <cim:IdentifiedObject.mRID>2847E06B-C8ED-41E6-B515-C61C9E8EB4B4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>brkr1_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:52DE9189-20DC-4C73-BDEE-E960FE1F9493"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:94F822E0-7130-4205-8597-B47110BBEF4B"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:085BBE1F-FF95-4260-A9D2-8D2F1A8EA9A3">
  <cim:IdentifiedObject.mRID>085BBE1F-FF95-4260-A9D2-8D2F1A8EA9A3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>brkr1_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:9ACB6877-B933-4871-965F-9719BDF003A3">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:085BBE1F-FF95-4260-A9D2-8D2F1A8EA9A3"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>350</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:1B6A39F0-5320-4D4C-A2E0-74CEAD7B02A9">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:085BBE1F-FF95-4260-A9D2-8D2F1A8EA9A3"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>325</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:Fuse rdf:about="urn:uuid:43EF8365-F932-409B-A51E-FBED3F6DFFAA">
  <cim:IdentifiedObject.mRID>43EF8365-F932-409B-A51E-FBED3F6DFFAA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>fuse1</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:Switch.ratedCurrent>100</cim:Switch.ratedCurrent>
  <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
  <cim:Switch.open>false</cim:Switch.open>
  <cim:Switch.retained>true</cim:Switch.retained>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:9702BD06-90C3-40B5-9311-47FA1C2A9811"/>
</cim:Fuse>
<cim:Terminal rdf:about="urn:uuid:3621713B-852E-4F95-8586-2D55313ED673">
  <cim:IdentifiedObject.mRID>3621713B-852E-4F95-8586-2D55313ED673</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>fuse1_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:43EF8365-F932-409B-A51E-FBED3F6DFFAA"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:C6256170-E6ED-4F91-8EBD-748090C3FDD5"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:54CD7C51-E1F0-4C72-B186-5BA14A87B081"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:D1CF8D27-7793-45FD-BA55-ADDB77AFED1E">
  <cim:IdentifiedObject.mRID>D1CF8D27-7793-45FD-BA55-ADDB77AFED1E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>fuse1_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:43EF8365-F932-409B-A51E-FBED3F6DFFAA"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:ADDB7A30-5A3C-4179-AF5D-5C9A7213B0E7"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:9702BD06-90C3-40B5-9311-47FA1C2A9811">
  <cim:IdentifiedObject.mRID>9702BD06-90C3-40B5-9311-47FA1C2A9811</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>fuse1_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:CC22E1C3-AE7B-4ACD-B708-C83F8C3C9127">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:9702BD06-90C3-40B5-9311-47FA1C2A9811"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>350</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:AD2325F7-3200-4562-BCC6-9E7CBA0C3453">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:9702BD06-90C3-40B5-9311-47FA1C2A9811"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>390</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:Recloser rdf:about="urn:uuid:CE5D0651-676B-4AF3-8D67-41BF1B33E30C">
  <cim:IdentifiedObject.mRID>CE5D0651-676B-4AF3-8D67-41BF1B33E30C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>rec1</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:ProtectedSwitch.breakingCapacity>400</cim:ProtectedSwitch.breakingCapacity>
  <cim:Switch.ratedCurrent>400</cim:Switch.ratedCurrent>
  <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
  <cim:Switch.open>false</cim:Switch.open>
  <cim:Switch.retained>true</cim:Switch.retained>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:5DEC8E61-DFE8-4506-BD5A-5CBCBB6532EE"/>
</cim:Recloser>
<cim:Terminal rdf:about="urn:uuid:EBAEF4A4-5D80-4FAD-A133-AA18607F3C31">
  <cim:IdentifiedObject.mRID>EBAEF4A4-5D80-4FAD-A133-AA18607F3C31</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>rec1_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:CE5D0651-676B-4AF3-8D67-41BF1B33E30C"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:6CB5E5CE-2CD0-40CC-A979-B4F9ED05E49B"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:54CD7C51-E1F0-4C72-B186-5BA14A87B081"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:DD4717B2-5FCD-4E67-9BC8-DD307B80AFEA">
  <cim:IdentifiedObject.mRID>DD4717B2-5FCD-4E67-9BC8-DD307B80AFEA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>rec1_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:CE5D0651-676B-4AF3-8D67-41BF1B33E30C"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:421E99BE-A834-4809-B924-84D88F634A45"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:5DEC8E61-DFE8-4506-BD5A-5CBCBB6532EE">
  <cim:IdentifiedObject.mRID>5DEC8E61-DFE8-4506-BD5A-5CBCBB6532EE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>rec1_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:F54FA32F-0AFE-460F-B932-8AB00EC30525">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:5DEC8E61-DFE8-4506-BD5A-5CBCBB6532EE"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:23E7CEF4-F7B6-437B-A396-7D7963B435D1">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:5DEC8E61-DFE8-4506-BD5A-5CBCBB6532EE"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>245</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:LoadBreakSwitch rdf:about="urn:uuid:2858B6C2-0886-4269-884C-06FA8B887319">
  <cim:IdentifiedObject.mRID>2858B6C2-0886-4269-884C-06FA8B887319</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sect1</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:ProtectedSwitch.breakingCapacity>400</cim:ProtectedSwitch.breakingCapacity>
  <cim:Switch.ratedCurrent>400</cim:Switch.ratedCurrent>
  <cim:Switch.normalOpen>false</cim:Switch.normalOpen>
  <cim:Switch.open>false</cim:Switch.open>
  <cim:Switch.retained>true</cim:Switch.retained>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:DC47C3ED-EF6A-4D32-916E-36D33DD338FC"/>
</cim:LoadBreakSwitch>
<cim:SwitchPhase rdf:about="urn:uuid:A2E04F97-1878-4979-9BAF-9B89A1E3C5C4">
  <cim:IdentifiedObject.mRID>A2E04F97-1878-4979-9BAF-9B89A1E3C5C4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sect1_C</cim:IdentifiedObject.name>
  <cim:SwitchPhase.closed>true</cim:SwitchPhase.closed>
  <cim:SwitchPhase.normalOpen>false</cim:SwitchPhase.normalOpen>
  <cim:SwitchPhase.phaseSide1 rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:SwitchPhase.phaseSide2 rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:SwitchPhase.Switch rdf:resource="urn:uuid:2858B6C2-0886-4269-884C-06FA8B887319"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:DC47C3ED-EF6A-4D32-916E-36D33DD338FC"/>
</cim:SwitchPhase>
<cim:Terminal rdf:about="urn:uuid:8F517DFE-D985-4D24-8339-96FA2A789E88">
  <cim:IdentifiedObject.mRID>8F517DFE-D985-4D24-8339-96FA2A789E88</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sect1_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:2858B6C2-0886-4269-884C-06FA8B887319"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:8E99F99D-FE8F-420B-AC49-0B52DF5362AB"/>
  <cim:ACDCTerminal.OperationalLimitSet rdf:resource="urn:uuid:54CD7C51-E1F0-4C72-B186-5BA14A87B081"/>
</cim:Terminal>
<cim:Terminal rdf:about="urn:uuid:02AE202B-D91B-4EAD-8EC9-3B87BDD67C8B">
  <cim:IdentifiedObject.mRID>02AE202B-D91B-4EAD-8EC9-3B87BDD67C8B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sect1_T2</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:2858B6C2-0886-4269-884C-06FA8B887319"/>
  <cim:ACDCTerminal.sequenceNumber>2</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:2A6DC4DD-D3DC-434D-A187-D2C58A0A72C8"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:DC47C3ED-EF6A-4D32-916E-36D33DD338FC">
  <cim:IdentifiedObject.mRID>DC47C3ED-EF6A-4D32-916E-36D33DD338FC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>sect1_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:4F0A3335-5E31-4A78-AFBC-DE5FE6B853F2">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:DC47C3ED-EF6A-4D32-916E-36D33DD338FC"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>100</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PositionPoint rdf:about="urn:uuid:852C7047-D192-4EB4-B7B7-C7B867E6AE11">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:DC47C3ED-EF6A-4D32-916E-36D33DD338FC"/>
  <cim:PositionPoint.sequenceNumber>2</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>95</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97">
  <cim:IdentifiedObject.mRID>76011ACA-EE17-4D61-8224-6BDBBC8FFB97</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Constant kVA</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>100</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>0</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>100</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:E84837F3-04A7-414B-A72C-B429DF35BBBF">
  <cim:IdentifiedObject.mRID>E84837F3-04A7-414B-A72C-B429DF35BBBF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Constant Z</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>100</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>0</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>100</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>0</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:5096EE62-BD52-46E8-A9B5-D0A82601F55B">
  <cim:IdentifiedObject.mRID>5096EE62-BD52-46E8-A9B5-D0A82601F55B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Motor</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>100</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>100</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>0</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:04B0505C-9481-4876-9339-8E50B50ED0C9">
  <cim:IdentifiedObject.mRID>04B0505C-9481-4876-9339-8E50B50ED0C9</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Mix Motor/Res</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>true</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>0</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>0</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>0</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>1</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>2</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:7E09238A-DF87-4F3A-A192-4FA4C4416A4F">
  <cim:IdentifiedObject.mRID>7E09238A-DF87-4F3A-A192-4FA4C4416A4F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Constant I</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>100</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>0</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>0</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>100</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>0</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:88F10877-D809-4942-B705-C965EC2EE957">
  <cim:IdentifiedObject.mRID>88F10877-D809-4942-B705-C965EC2EE957</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Variable P, Fixed Q</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>100</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>0</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>100</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:LoadResponseCharacteristic rdf:about="urn:uuid:526C5F0E-5033-4E74-A9F9-F055D6BFA869">
  <cim:IdentifiedObject.mRID>526C5F0E-5033-4E74-A9F9-F055D6BFA869</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>Variable P, Fixed X</cim:IdentifiedObject.name>
  <cim:LoadResponseCharacteristic.exponentModel>false</cim:LoadResponseCharacteristic.exponentModel>
  <cim:LoadResponseCharacteristic.pConstantImpedance>0</cim:LoadResponseCharacteristic.pConstantImpedance>
  <cim:LoadResponseCharacteristic.pConstantCurrent>0</cim:LoadResponseCharacteristic.pConstantCurrent>
  <cim:LoadResponseCharacteristic.pConstantPower>100</cim:LoadResponseCharacteristic.pConstantPower>
  <cim:LoadResponseCharacteristic.qConstantImpedance>100</cim:LoadResponseCharacteristic.qConstantImpedance>
  <cim:LoadResponseCharacteristic.qConstantCurrent>0</cim:LoadResponseCharacteristic.qConstantCurrent>
  <cim:LoadResponseCharacteristic.qConstantPower>0</cim:LoadResponseCharacteristic.qConstantPower>
  <cim:LoadResponseCharacteristic.pVoltageExponent>0</cim:LoadResponseCharacteristic.pVoltageExponent>
  <cim:LoadResponseCharacteristic.qVoltageExponent>0</cim:LoadResponseCharacteristic.qVoltageExponent>
  <cim:LoadResponseCharacteristic.pFrequencyExponent>0</cim:LoadResponseCharacteristic.pFrequencyExponent>
  <cim:LoadResponseCharacteristic.qFrequencyExponent>0</cim:LoadResponseCharacteristic.qFrequencyExponent>
</cim:LoadResponseCharacteristic>
<cim:EnergyConsumer rdf:about="urn:uuid:E26D83A0-D29D-41EF-9528-02C882FFCC0D">
  <cim:IdentifiedObject.mRID>E26D83A0-D29D-41EF-9528-02C882FFCC0D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>1155000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>660000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.D"/>
  <cim:EnergyConsumer.grounded>false</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:A1B4F004-D48C-43A3-8DE8-E22CF6FB28AD"/>
</cim:EnergyConsumer>
<cim:Terminal rdf:about="urn:uuid:F3A001BA-C6BE-450E-B572-B6D5819808EA">
  <cim:IdentifiedObject.mRID>F3A001BA-C6BE-450E-B572-B6D5819808EA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:E26D83A0-D29D-41EF-9528-02C882FFCC0D"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:30BE5988-DE57-4E0C-AB08-50D5A13D2C1B"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:A1B4F004-D48C-43A3-8DE8-E22CF6FB28AD">
  <cim:IdentifiedObject.mRID>A1B4F004-D48C-43A3-8DE8-E22CF6FB28AD</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>671_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:45A9E122-D884-4846-B924-F2318019F75C">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:A1B4F004-D48C-43A3-8DE8-E22CF6FB28AD"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:C39149DE-3451-4D33-B4C2-B1E6C6FC9AAB">
  <cim:IdentifiedObject.mRID>C39149DE-3451-4D33-B4C2-B1E6C6FC9AAB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634a</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:11A577F8-F9E2-41D1-81E3-6CF46A310F5C"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>160000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>110000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E17D6B98-44E7-4746-8605-BF75E6AC6277"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:12B7E46B-C0D5-4F7C-890C-8C468AA0651C">
  <cim:IdentifiedObject.mRID>12B7E46B-C0D5-4F7C-890C-8C468AA0651C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634a_A</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:EnergyConsumerPhase.p>160000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>110000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:C39149DE-3451-4D33-B4C2-B1E6C6FC9AAB"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:E17D6B98-44E7-4746-8605-BF75E6AC6277"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:D0BA8E68-F269-4382-B1D0-8EA25663C9AA">
  <cim:IdentifiedObject.mRID>D0BA8E68-F269-4382-B1D0-8EA25663C9AA</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634a_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:C39149DE-3451-4D33-B4C2-B1E6C6FC9AAB"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0DCC57AF-F4FA-457D-BB24-2EFDA9865A1A"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:E17D6B98-44E7-4746-8605-BF75E6AC6277">
  <cim:IdentifiedObject.mRID>E17D6B98-44E7-4746-8605-BF75E6AC6277</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634a_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:0047A7C8-8146-4C8B-885F-42FBB887CC18">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:E17D6B98-44E7-4746-8605-BF75E6AC6277"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:B21C5599-1D00-4FCF-904B-58D9D4CAC49A">
  <cim:IdentifiedObject.mRID>B21C5599-1D00-4FCF-904B-58D9D4CAC49A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634b</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:11A577F8-F9E2-41D1-81E3-6CF46A310F5C"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>120000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>90000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:952BE5EC-68EC-46CA-9290-6BCD9BE00A0C"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:F7278CAA-7C0F-40DC-B5A5-63365101F7C4">
  <cim:IdentifiedObject.mRID>F7278CAA-7C0F-40DC-B5A5-63365101F7C4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634b_B</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:EnergyConsumerPhase.p>120000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>90000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:B21C5599-1D00-4FCF-904B-58D9D4CAC49A"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:952BE5EC-68EC-46CA-9290-6BCD9BE00A0C"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:272D015C-A83B-457C-8109-5E78E92CB6E4">
  <cim:IdentifiedObject.mRID>272D015C-A83B-457C-8109-5E78E92CB6E4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634b_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:B21C5599-1D00-4FCF-904B-58D9D4CAC49A"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0DCC57AF-F4FA-457D-BB24-2EFDA9865A1A"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:952BE5EC-68EC-46CA-9290-6BCD9BE00A0C">
  <cim:IdentifiedObject.mRID>952BE5EC-68EC-46CA-9290-6BCD9BE00A0C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634b_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:66F96E0C-6C02-4683-AD29-E94984D1BFF0">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:952BE5EC-68EC-46CA-9290-6BCD9BE00A0C"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:3B2021A7-4BFC-418D-9C20-BD6838E52CF8">
  <cim:IdentifiedObject.mRID>3B2021A7-4BFC-418D-9C20-BD6838E52CF8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634c</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:11A577F8-F9E2-41D1-81E3-6CF46A310F5C"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>120000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>90000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:FC973B3E-2AC2-4C61-804D-6CF40FFF3CC0"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:487611D2-1BBF-4B65-8FA0-AE3B8637E32C">
  <cim:IdentifiedObject.mRID>487611D2-1BBF-4B65-8FA0-AE3B8637E32C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634c_C</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:EnergyConsumerPhase.p>120000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>90000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:3B2021A7-4BFC-418D-9C20-BD6838E52CF8"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:FC973B3E-2AC2-4C61-804D-6CF40FFF3CC0"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:C61A2238-FE09-4406-B172-26CB9F145DB1">
  <cim:IdentifiedObject.mRID>C61A2238-FE09-4406-B172-26CB9F145DB1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634c_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:3B2021A7-4BFC-418D-9C20-BD6838E52CF8"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0DCC57AF-F4FA-457D-BB24-2EFDA9865A1A"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:FC973B3E-2AC2-4C61-804D-6CF40FFF3CC0">
  <cim:IdentifiedObject.mRID>FC973B3E-2AC2-4C61-804D-6CF40FFF3CC0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>634c_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:EC14934F-A533-4B81-BE6F-E5F9A225104B">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:FC973B3E-2AC2-4C61-804D-6CF40FFF3CC0"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:47E52220-4596-4AF0-9724-0167B72A4DB8">
  <cim:IdentifiedObject.mRID>47E52220-4596-4AF0-9724-0167B72A4DB8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>170000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>125000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:7DB84AEE-89EE-4C77-BEFA-E58CB10FADA1"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:82D805E6-CDB2-4E37-8D33-C5977DB1C353">
  <cim:IdentifiedObject.mRID>82D805E6-CDB2-4E37-8D33-C5977DB1C353</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645_B</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:EnergyConsumerPhase.p>170000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>125000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:47E52220-4596-4AF0-9724-0167B72A4DB8"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:7DB84AEE-89EE-4C77-BEFA-E58CB10FADA1"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:15298D41-D5E5-464F-A96D-01FFCF0DA7DB">
  <cim:IdentifiedObject.mRID>15298D41-D5E5-464F-A96D-01FFCF0DA7DB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:47E52220-4596-4AF0-9724-0167B72A4DB8"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0124E881-B82D-4206-BBDF-37D585159872"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:7DB84AEE-89EE-4C77-BEFA-E58CB10FADA1">
  <cim:IdentifiedObject.mRID>7DB84AEE-89EE-4C77-BEFA-E58CB10FADA1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>645_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:F89369CC-1F56-4BBC-818C-FF04498A4444">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:7DB84AEE-89EE-4C77-BEFA-E58CB10FADA1"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>100</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:0BC9183A-9067-4E06-AA5B-48DC2AB30C80">
  <cim:IdentifiedObject.mRID>0BC9183A-9067-4E06-AA5B-48DC2AB30C80</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>646</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:E84837F3-04A7-414B-A72C-B429DF35BBBF"/>
  <cim:EnergyConsumer.p>230000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>132000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.D"/>
  <cim:EnergyConsumer.grounded>false</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:9E735173-F2E5-408C-8279-54ED0D3BBDD1"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:C163738E-2A54-4886-9741-76C6E6FAB350">
  <cim:IdentifiedObject.mRID>C163738E-2A54-4886-9741-76C6E6FAB350</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>646_B</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:EnergyConsumerPhase.p>230000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>132000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:0BC9183A-9067-4E06-AA5B-48DC2AB30C80"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:9E735173-F2E5-408C-8279-54ED0D3BBDD1"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:579A122E-A262-4830-88C6-1ADDB81761B1">
  <cim:IdentifiedObject.mRID>579A122E-A262-4830-88C6-1ADDB81761B1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>646_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:0BC9183A-9067-4E06-AA5B-48DC2AB30C80"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:8C58660F-C62C-4903-BE72-22F1255B1E62"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:9E735173-F2E5-408C-8279-54ED0D3BBDD1">
  <cim:IdentifiedObject.mRID>9E735173-F2E5-408C-8279-54ED0D3BBDD1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>646_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:D107B33D-79EE-477B-BCD8-8033152655F1">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:9E735173-F2E5-408C-8279-54ED0D3BBDD1"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>0</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>250</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:8CA46F28-84C0-4FE2-B228-EC4080777865">
  <cim:IdentifiedObject.mRID>8CA46F28-84C0-4FE2-B228-EC4080777865</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:7E09238A-DF87-4F3A-A192-4FA4C4416A4F"/>
  <cim:EnergyConsumer.p>170000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>151000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.D"/>
  <cim:EnergyConsumer.grounded>false</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:0A390CC2-AFE7-477C-8D42-63EE609F842B"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:B9D37118-F065-45FA-8CC5-12A62B060379">
  <cim:IdentifiedObject.mRID>B9D37118-F065-45FA-8CC5-12A62B060379</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692_C</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:EnergyConsumerPhase.p>170000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>151000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:8CA46F28-84C0-4FE2-B228-EC4080777865"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:0A390CC2-AFE7-477C-8D42-63EE609F842B"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:9CA4064A-AACD-49DB-9296-7ADC7E195358">
  <cim:IdentifiedObject.mRID>9CA4064A-AACD-49DB-9296-7ADC7E195358</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:8CA46F28-84C0-4FE2-B228-EC4080777865"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:E5B2888B-B60D-4DA6-A4F7-17EB849D28B2"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:0A390CC2-AFE7-477C-8D42-63EE609F842B">
  <cim:IdentifiedObject.mRID>0A390CC2-AFE7-477C-8D42-63EE609F842B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>692_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:782443D6-89F6-4EEA-8AE9-7800474CF75A">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:0A390CC2-AFE7-477C-8D42-63EE609F842B"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>250</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:9CAAF741-BE1E-4893-8044-1E507B7DDC38">
  <cim:IdentifiedObject.mRID>9CAAF741-BE1E-4893-8044-1E507B7DDC38</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675a</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>485000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>190000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:EA84B9C8-A620-487E-89E7-A55984E71968"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:8437A355-7ECB-4309-B4F0-31A534F0709E">
  <cim:IdentifiedObject.mRID>8437A355-7ECB-4309-B4F0-31A534F0709E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675a_A</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:EnergyConsumerPhase.p>485000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>190000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:9CAAF741-BE1E-4893-8044-1E507B7DDC38"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:EA84B9C8-A620-487E-89E7-A55984E71968"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:02A67D2E-58FF-4CAB-9A85-4346E9E08F1B">
  <cim:IdentifiedObject.mRID>02A67D2E-58FF-4CAB-9A85-4346E9E08F1B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675a_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:9CAAF741-BE1E-4893-8044-1E507B7DDC38"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:63DFBEA0-CD06-4D2E-B956-DF9517BE057B"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:EA84B9C8-A620-487E-89E7-A55984E71968">
  <cim:IdentifiedObject.mRID>EA84B9C8-A620-487E-89E7-A55984E71968</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675a_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:79FDD20D-18B2-4F0A-AC56-952C22AEEDC5">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:EA84B9C8-A620-487E-89E7-A55984E71968"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:8E34333C-2BB8-4631-B072-383F1CA38F60">
  <cim:IdentifiedObject.mRID>8E34333C-2BB8-4631-B072-383F1CA38F60</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675b</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>68000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>60000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:68234FFD-2C36-4D95-9E00-74CEB6ED0995"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:5E6C5F22-92B8-4943-9DFE-2B2F0635A5AC">
  <cim:IdentifiedObject.mRID>5E6C5F22-92B8-4943-9DFE-2B2F0635A5AC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675b_B</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:EnergyConsumerPhase.p>68000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>60000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:8E34333C-2BB8-4631-B072-383F1CA38F60"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:68234FFD-2C36-4D95-9E00-74CEB6ED0995"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:0A29AEF0-5F49-47AE-A413-9308AA61B72B">
  <cim:IdentifiedObject.mRID>0A29AEF0-5F49-47AE-A413-9308AA61B72B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675b_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:8E34333C-2BB8-4631-B072-383F1CA38F60"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:63DFBEA0-CD06-4D2E-B956-DF9517BE057B"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:68234FFD-2C36-4D95-9E00-74CEB6ED0995">
  <cim:IdentifiedObject.mRID>68234FFD-2C36-4D95-9E00-74CEB6ED0995</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675b_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:B72287CB-9B25-45E1-B369-A2FCF4E6CF5C">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:68234FFD-2C36-4D95-9E00-74CEB6ED0995"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:3FFFB3F7-A7AF-49E1-ACEE-449FC73D3CD6">
  <cim:IdentifiedObject.mRID>3FFFB3F7-A7AF-49E1-ACEE-449FC73D3CD6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675c</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>290000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>212000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:5F4F5E06-9447-448B-8DE4-F4E22AA34576"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:18869CD3-ED88-4FAD-A138-8CB47AA5A779">
  <cim:IdentifiedObject.mRID>18869CD3-ED88-4FAD-A138-8CB47AA5A779</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675c_C</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:EnergyConsumerPhase.p>290000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>212000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:3FFFB3F7-A7AF-49E1-ACEE-449FC73D3CD6"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:5F4F5E06-9447-448B-8DE4-F4E22AA34576"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:72362309-A950-40BC-A38C-E08E1AD53477">
  <cim:IdentifiedObject.mRID>72362309-A950-40BC-A38C-E08E1AD53477</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675c_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:3FFFB3F7-A7AF-49E1-ACEE-449FC73D3CD6"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:63DFBEA0-CD06-4D2E-B956-DF9517BE057B"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:5F4F5E06-9447-448B-8DE4-F4E22AA34576">
  <cim:IdentifiedObject.mRID>5F4F5E06-9447-448B-8DE4-F4E22AA34576</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>675c_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:976E8B26-5846-420B-80C8-85B1BD978779">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:5F4F5E06-9447-448B-8DE4-F4E22AA34576"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>400</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:60B55036-DD71-40CE-ADDA-97B8CE7447DC">
  <cim:IdentifiedObject.mRID>60B55036-DD71-40CE-ADDA-97B8CE7447DC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>611</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:7E09238A-DF87-4F3A-A192-4FA4C4416A4F"/>
  <cim:EnergyConsumer.p>170000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>80000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:08866A9B-A318-4DA1-83FE-16EAD7927BA9"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:F7A295B8-655E-4C2C-95BA-0F52F81EB404">
  <cim:IdentifiedObject.mRID>F7A295B8-655E-4C2C-95BA-0F52F81EB404</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>611_C</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:EnergyConsumerPhase.p>170000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>80000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:60B55036-DD71-40CE-ADDA-97B8CE7447DC"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:08866A9B-A318-4DA1-83FE-16EAD7927BA9"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:2F5C9D9B-8CC5-4636-8BC8-2AC78F01F5BC">
  <cim:IdentifiedObject.mRID>2F5C9D9B-8CC5-4636-8BC8-2AC78F01F5BC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>611_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:60B55036-DD71-40CE-ADDA-97B8CE7447DC"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:DBFA8EFA-B397-40DA-9642-60E8DE4B3471"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:08866A9B-A318-4DA1-83FE-16EAD7927BA9">
  <cim:IdentifiedObject.mRID>08866A9B-A318-4DA1-83FE-16EAD7927BA9</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>611_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:F96DE6A2-E791-4701-B1C0-6799EDD2FE26">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:08866A9B-A318-4DA1-83FE-16EAD7927BA9"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>0</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>100</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:572BCFC9-E1D6-4419-9A33-EDD284806AF3">
  <cim:IdentifiedObject.mRID>572BCFC9-E1D6-4419-9A33-EDD284806AF3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>652</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:E84837F3-04A7-414B-A72C-B429DF35BBBF"/>
  <cim:EnergyConsumer.p>128000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>86000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:8515F6BA-7A0F-424B-AF83-F41950CE8FD6"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:F208DA06-18F7-4EEB-AB28-135ED86B7858">
  <cim:IdentifiedObject.mRID>F208DA06-18F7-4EEB-AB28-135ED86B7858</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>652_A</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:EnergyConsumerPhase.p>128000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>86000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:572BCFC9-E1D6-4419-9A33-EDD284806AF3"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:8515F6BA-7A0F-424B-AF83-F41950CE8FD6"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:02217298-AD5B-463C-A912-957740214701">
  <cim:IdentifiedObject.mRID>02217298-AD5B-463C-A912-957740214701</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>652_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:572BCFC9-E1D6-4419-9A33-EDD284806AF3"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0F1E28C3-6C44-4F88-B79C-2FDBCA4487B2"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:8515F6BA-7A0F-424B-AF83-F41950CE8FD6">
  <cim:IdentifiedObject.mRID>8515F6BA-7A0F-424B-AF83-F41950CE8FD6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>652_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:0AEEECDC-826E-4BD1-A043-99C9902BB625">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:8515F6BA-7A0F-424B-AF83-F41950CE8FD6"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>100</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>0</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:91A37B4C-C38B-4269-8467-F40870934386">
  <cim:IdentifiedObject.mRID>91A37B4C-C38B-4269-8467-F40870934386</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670a</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>17000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>10000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F75309B4-3341-4B2F-B55A-3B93C934CC3F"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:3E50274E-3137-48AB-85FA-471EB9259187">
  <cim:IdentifiedObject.mRID>3E50274E-3137-48AB-85FA-471EB9259187</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670a_A</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.A"/>
  <cim:EnergyConsumerPhase.p>17000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>10000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:91A37B4C-C38B-4269-8467-F40870934386"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:F75309B4-3341-4B2F-B55A-3B93C934CC3F"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:83481773-E9FC-4720-89B4-796C5081D518">
  <cim:IdentifiedObject.mRID>83481773-E9FC-4720-89B4-796C5081D518</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670a_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:91A37B4C-C38B-4269-8467-F40870934386"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:DC889FA5-7B28-4273-A1D7-205BE3E0BFED"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:F75309B4-3341-4B2F-B55A-3B93C934CC3F">
  <cim:IdentifiedObject.mRID>F75309B4-3341-4B2F-B55A-3B93C934CC3F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670a_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:BB79B1AA-52BB-47E9-B417-8DF2BF2E5C86">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:F75309B4-3341-4B2F-B55A-3B93C934CC3F"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>200</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:70188FF4-04F0-48D2-8706-698D1FD086E6">
  <cim:IdentifiedObject.mRID>70188FF4-04F0-48D2-8706-698D1FD086E6</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670b</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>66000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>38000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:FAD8DFE7-AB35-4DC5-B9EC-63F15CE2BE92"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:BF87E722-BF18-4C41-AB13-328C9072AFA2">
  <cim:IdentifiedObject.mRID>BF87E722-BF18-4C41-AB13-328C9072AFA2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670b_B</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.B"/>
  <cim:EnergyConsumerPhase.p>66000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>38000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:70188FF4-04F0-48D2-8706-698D1FD086E6"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:FAD8DFE7-AB35-4DC5-B9EC-63F15CE2BE92"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:CCC4E540-46CC-422C-98DA-32898FD31637">
  <cim:IdentifiedObject.mRID>CCC4E540-46CC-422C-98DA-32898FD31637</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670b_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:70188FF4-04F0-48D2-8706-698D1FD086E6"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:DC889FA5-7B28-4273-A1D7-205BE3E0BFED"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:FAD8DFE7-AB35-4DC5-B9EC-63F15CE2BE92">
  <cim:IdentifiedObject.mRID>FAD8DFE7-AB35-4DC5-B9EC-63F15CE2BE92</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670b_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:0A64EAD8-B4FA-423E-9DDE-1D59490FAB0E">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:FAD8DFE7-AB35-4DC5-B9EC-63F15CE2BE92"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>200</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:E503BBF8-3C82-4DF7-B6E9-2488ECFCC847">
  <cim:IdentifiedObject.mRID>E503BBF8-3C82-4DF7-B6E9-2488ECFCC847</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670c</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:2A158E0C-CD01-4A50-AEBA-59D761FCF15D"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>117000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>68000</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:D6E129D9-385E-46D5-B6D3-81ECB2D2BE17"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:31B9EF18-90F8-4409-9A10-B47C84D92A7E">
  <cim:IdentifiedObject.mRID>31B9EF18-90F8-4409-9A10-B47C84D92A7E</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670c_C</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.C"/>
  <cim:EnergyConsumerPhase.p>117000</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>68000</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:E503BBF8-3C82-4DF7-B6E9-2488ECFCC847"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:D6E129D9-385E-46D5-B6D3-81ECB2D2BE17"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:F421B562-1AF9-42C1-8906-D80CABA91FC4">
  <cim:IdentifiedObject.mRID>F421B562-1AF9-42C1-8906-D80CABA91FC4</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670c_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:E503BBF8-3C82-4DF7-B6E9-2488ECFCC847"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:DC889FA5-7B28-4273-A1D7-205BE3E0BFED"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:D6E129D9-385E-46D5-B6D3-81ECB2D2BE17">
  <cim:IdentifiedObject.mRID>D6E129D9-385E-46D5-B6D3-81ECB2D2BE17</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>670c_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:2992A2D5-6725-4AAE-A6DE-780B9CF7532E">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:D6E129D9-385E-46D5-B6D3-81ECB2D2BE17"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>200</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:EnergyConsumer rdf:about="urn:uuid:32F02D2B-EE6E-4D3F-8486-1B5CAEF70204">
  <cim:IdentifiedObject.mRID>32F02D2B-EE6E-4D3F-8486-1B5CAEF70204</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house</cim:IdentifiedObject.name>
  <cim:Equipment.EquipmentContainer rdf:resource="urn:uuid:49AD8E07-3BF9-A4E2-CB8F-C3722F837B62"/>
  <cim:ConductingEquipment.BaseVoltage rdf:resource="urn:uuid:D5404A34-509A-41B1-8CAA-44712A11F6C6"/>
  <cim:EnergyConsumer.LoadResponse rdf:resource="urn:uuid:76011ACA-EE17-4D61-8224-6BDBBC8FFB97"/>
  <cim:EnergyConsumer.p>5000</cim:EnergyConsumer.p>
  <cim:EnergyConsumer.q>3098.7217</cim:EnergyConsumer.q>
  <cim:EnergyConsumer.customerCount>1</cim:EnergyConsumer.customerCount>
  <cim:EnergyConsumer.phaseConnection rdf:resource="http://iec.ch/TC57/CIM100#PhaseShuntConnectionKind.Y"/>
  <cim:EnergyConsumer.grounded>true</cim:EnergyConsumer.grounded>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:0C4D68BF-AC73-45C8-B2BD-FF3BFBCD20E1"/>
</cim:EnergyConsumer>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:780517F3-5A91-48DC-86C3-5576BC7F1035">
  <cim:IdentifiedObject.mRID>780517F3-5A91-48DC-86C3-5576BC7F1035</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_s1</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.s1"/>
  <cim:EnergyConsumerPhase.p>2500</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>1549.3608</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:32F02D2B-EE6E-4D3F-8486-1B5CAEF70204"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:0C4D68BF-AC73-45C8-B2BD-FF3BFBCD20E1"/>
</cim:EnergyConsumerPhase>
<cim:EnergyConsumerPhase rdf:about="urn:uuid:4416AF89-168B-4E3D-A0A9-ED52D8209B97">
  <cim:IdentifiedObject.mRID>4416AF89-168B-4E3D-A0A9-ED52D8209B97</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_s2</cim:IdentifiedObject.name>
  <cim:EnergyConsumerPhase.phase rdf:resource="http://iec.ch/TC57/CIM100#SinglePhaseKind.s2"/>
  <cim:EnergyConsumerPhase.p>2500</cim:EnergyConsumerPhase.p>
  <cim:EnergyConsumerPhase.q>1549.3608</cim:EnergyConsumerPhase.q>
  <cim:EnergyConsumerPhase.EnergyConsumer rdf:resource="urn:uuid:32F02D2B-EE6E-4D3F-8486-1B5CAEF70204"/>
  <cim:PowerSystemResource.Location rdf:resource="urn:uuid:0C4D68BF-AC73-45C8-B2BD-FF3BFBCD20E1"/>
</cim:EnergyConsumerPhase>
<cim:Terminal rdf:about="urn:uuid:2128BB42-3E2D-490A-A29D-05549E81F25D">
  <cim:IdentifiedObject.mRID>2128BB42-3E2D-490A-A29D-05549E81F25D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_T1</cim:IdentifiedObject.name>
  <cim:Terminal.ConductingEquipment rdf:resource="urn:uuid:32F02D2B-EE6E-4D3F-8486-1B5CAEF70204"/>
  <cim:ACDCTerminal.sequenceNumber>1</cim:ACDCTerminal.sequenceNumber>
  <cim:Terminal.ConnectivityNode rdf:resource="urn:uuid:0A98A62D-7642-4F03-8317-A8605CBDBA37"/>
</cim:Terminal>
<cim:Location rdf:about="urn:uuid:0C4D68BF-AC73-45C8-B2BD-FF3BFBCD20E1">
  <cim:IdentifiedObject.mRID>0C4D68BF-AC73-45C8-B2BD-FF3BFBCD20E1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>house_Loc</cim:IdentifiedObject.name>
  <cim:Location.CoordinateSystem rdf:resource="urn:uuid:1AF2A953-B244-4D6D-9E95-002C1E1D084D"/>
</cim:Location>
<cim:PositionPoint rdf:about="urn:uuid:AD29B689-53FC-459E-A9A1-80259F526775">
  <cim:PositionPoint.Location rdf:resource="urn:uuid:0C4D68BF-AC73-45C8-B2BD-FF3BFBCD20E1"/>
  <cim:PositionPoint.sequenceNumber>1</cim:PositionPoint.sequenceNumber>
  <cim:PositionPoint.xPosition>200</cim:PositionPoint.xPosition>
  <cim:PositionPoint.yPosition>190</cim:PositionPoint.yPosition>
</cim:PositionPoint>
<cim:PerLengthPhaseImpedance rdf:about="urn:uuid:50044320-7295-4591-B39E-F793F1923098">
  <cim:IdentifiedObject.mRID>50044320-7295-4591-B39E-F793F1923098</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mtx601</cim:IdentifiedObject.name>
  <cim:PerLengthPhaseImpedance.conductorCount>3</cim:PerLengthPhaseImpedance.conductorCount>
</cim:PerLengthPhaseImpedance>
<cim:PhaseImpedanceData rdf:about="urn:uuid:69B855E7-917B-49C7-B96A-F8C8E3A4CBB5">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:50044320-7295-4591-B39E-F793F1923098"/>
  <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00021530512</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00063249374</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:0649C1EF-E39F-4B46-AD80-D3C180E4562E">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:50044320-7295-4591-B39E-F793F1923098"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.000095380478</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00023916577</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:BBC492B3-CAEB-4DF8-B4A3-EAF9D05E7E1E">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:50044320-7295-4591-B39E-F793F1923098"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00020971278</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00065107274</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:520F9AFD-543F-4AD9-9178-9511763BB59D">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:50044320-7295-4591-B39E-F793F1923098"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.000098176648</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00026321284</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:10B0D529-0FC6-4845-BEFE-2CD11D1EC0B4">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:50044320-7295-4591-B39E-F793F1923098"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.000096933906</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00031174193</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:1C9AB18C-CCF4-409A-92A7-865CDA8CC7A5">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:50044320-7295-4591-B39E-F793F1923098"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>3</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00021213613</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00064299491</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PerLengthPhaseImpedance rdf:about="urn:uuid:EAEF5A85-027A-4BE2-9A07-99D4550C3DE1">
  <cim:IdentifiedObject.mRID>EAEF5A85-027A-4BE2-9A07-99D4550C3DE1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mtx602</cim:IdentifiedObject.name>
  <cim:PerLengthPhaseImpedance.conductorCount>3</cim:PerLengthPhaseImpedance.conductorCount>
</cim:PerLengthPhaseImpedance>
<cim:PhaseImpedanceData rdf:about="urn:uuid:36CD0283-0C33-45F1-B504-C7EF348D8CC0">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:EAEF5A85-027A-4BE2-9A07-99D4550C3DE1"/>
  <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00046764396</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00073408793</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:997E83A5-27DC-426D-A88E-56FCFB96146B">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:EAEF5A85-027A-4BE2-9A07-99D4550C3DE1"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.000095380478</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00023916577</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:842054E7-44EB-4010-99B7-475DA622A91D">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:EAEF5A85-027A-4BE2-9A07-99D4550C3DE1"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00046447497</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.0007445891</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:0BE57FFF-A484-435A-A872-8FE3152AE9D5">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:EAEF5A85-027A-4BE2-9A07-99D4550C3DE1"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.000096933906</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00031174193</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:699B3870-6CE0-4B8C-830C-77D071EECD2E">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:EAEF5A85-027A-4BE2-9A07-99D4550C3DE1"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.000098176648</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00026321284</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:7903D890-15F0-4773-814B-0A92B52396AF">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:EAEF5A85-027A-4BE2-9A07-99D4550C3DE1"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>3</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00046205162</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00075260479</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PerLengthPhaseImpedance rdf:about="urn:uuid:12C526C5-6645-4C0C-83CD-3030C440DA17">
  <cim:IdentifiedObject.mRID>12C526C5-6645-4C0C-83CD-3030C440DA17</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mtx603</cim:IdentifiedObject.name>
  <cim:PerLengthPhaseImpedance.conductorCount>2</cim:PerLengthPhaseImpedance.conductorCount>
</cim:PerLengthPhaseImpedance>
<cim:PhaseImpedanceData rdf:about="urn:uuid:C1EF0F7C-9A4B-4524-87C6-7FA30F4ED054">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:12C526C5-6645-4C0C-83CD-3030C440DA17"/>
  <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00082257118</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00084313857</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:7EF9213B-DA56-4302-9054-C148028273A3">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:12C526C5-6645-4C0C-83CD-3030C440DA17"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00012837529</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00028527151</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:4BDC7B0A-F286-4355-9902-DEE520D20C27">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:12C526C5-6645-4C0C-83CD-3030C440DA17"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00082605086</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00083704913</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PerLengthPhaseImpedance rdf:about="urn:uuid:D3933951-0672-4817-B38D-E51F47E8631F">
  <cim:IdentifiedObject.mRID>D3933951-0672-4817-B38D-E51F47E8631F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mtx604</cim:IdentifiedObject.name>
  <cim:PerLengthPhaseImpedance.conductorCount>2</cim:PerLengthPhaseImpedance.conductorCount>
</cim:PerLengthPhaseImpedance>
<cim:PhaseImpedanceData rdf:about="urn:uuid:6F512C0E-9699-47B9-B4CA-E3795D10FA71">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:D3933951-0672-4817-B38D-E51F47E8631F"/>
  <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00082257118</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00084313857</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:DB16BB5E-B313-4BCE-A8A7-3C5F164E67C1">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:D3933951-0672-4817-B38D-E51F47E8631F"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00012837529</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00028527151</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:C6B5D630-3418-43C9-9687-F69172DE9022">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:D3933951-0672-4817-B38D-E51F47E8631F"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00082605086</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00083704913</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PerLengthPhaseImpedance rdf:about="urn:uuid:B10FD3C7-8BD6-45D0-9A08-8ADFE7A51952">
  <cim:IdentifiedObject.mRID>B10FD3C7-8BD6-45D0-9A08-8ADFE7A51952</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mtx605</cim:IdentifiedObject.name>
  <cim:PerLengthPhaseImpedance.conductorCount>1</cim:PerLengthPhaseImpedance.conductorCount>
</cim:PerLengthPhaseImpedance>
<cim:PhaseImpedanceData rdf:about="urn:uuid:FA9E52AA-F34E-4EA9-9A35-D656FE0C91F6">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:B10FD3C7-8BD6-45D0-9A08-8ADFE7A51952"/>
  <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00082592659</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00083729768</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PerLengthPhaseImpedance rdf:about="urn:uuid:07097405-6433-4EBF-9EE2-2049906B4157">
  <cim:IdentifiedObject.mRID>07097405-6433-4EBF-9EE2-2049906B4157</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mtx606</cim:IdentifiedObject.name>
  <cim:PerLengthPhaseImpedance.conductorCount>3</cim:PerLengthPhaseImpedance.conductorCount>
</cim:PerLengthPhaseImpedance>
<cim:PhaseImpedanceData rdf:about="urn:uuid:C3CBC655-630A-41DA-BF32-2A886B7625F0">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:07097405-6433-4EBF-9EE2-2049906B4157"/>
  <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00049195262</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.0002723793</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>8.9940364E-8</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:424E24DC-306A-4712-93FF-7DA4A9CDCD87">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:07097405-6433-4EBF-9EE2-2049906B4157"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00019789181</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.000017201916</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:F6F24C48-BA24-4A0F-A673-DDCB90D89EB7">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:07097405-6433-4EBF-9EE2-2049906B4157"/>
  <cim:PhaseImpedanceData.row>2</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00048569417</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.00024649609</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>8.9940364E-8</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:EF543C96-1A5F-4AF8-BED9-05F6815078C3">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:07097405-6433-4EBF-9EE2-2049906B4157"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00017612766</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>-0.000011445906</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:19FE7AED-6DF3-42E8-94B5-8D90228B325B">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:07097405-6433-4EBF-9EE2-2049906B4157"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>2</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00019789181</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.000017201916</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>0</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PhaseImpedanceData rdf:about="urn:uuid:7067BFCB-5985-4AF2-8C7D-0960BE66393E">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:07097405-6433-4EBF-9EE2-2049906B4157"/>
  <cim:PhaseImpedanceData.row>3</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>3</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00049195262</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.0002723793</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>8.9940364E-8</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:PerLengthPhaseImpedance rdf:about="urn:uuid:B687FB8B-3772-4BC7-9CAD-07497C7004D3">
  <cim:IdentifiedObject.mRID>B687FB8B-3772-4BC7-9CAD-07497C7004D3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>mtx607</cim:IdentifiedObject.name>
  <cim:PerLengthPhaseImpedance.conductorCount>1</cim:PerLengthPhaseImpedance.conductorCount>
</cim:PerLengthPhaseImpedance>
<cim:PhaseImpedanceData rdf:about="urn:uuid:D0A424DC-9D42-4CBE-A1D2-5EF225F2517F">
  <cim:PhaseImpedanceData.PhaseImpedance rdf:resource="urn:uuid:B687FB8B-3772-4BC7-9CAD-07497C7004D3"/>
  <cim:PhaseImpedanceData.row>1</cim:PhaseImpedanceData.row>
  <cim:PhaseImpedanceData.column>1</cim:PhaseImpedanceData.column>
  <cim:PhaseImpedanceData.r>0.00083419083</cim:PhaseImpedanceData.r>
  <cim:PhaseImpedanceData.x>0.0003183906</cim:PhaseImpedanceData.x>
  <cim:PhaseImpedanceData.b>5.5283335E-8</cim:PhaseImpedanceData.b>
</cim:PhaseImpedanceData>
<cim:OperationalLimitSet rdf:about="urn:uuid:A45026C2-594D-4323-8C31-323D1F61D309">
  <cim:IdentifiedObject.mRID>A45026C2-594D-4323-8C31-323D1F61D309</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_112.4_149.9</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:2132277E-5094-4E2A-8B46-9EC1378CDC61">
  <cim:IdentifiedObject.mRID>2132277E-5094-4E2A-8B46-9EC1378CDC61</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_112.4_149.9_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:A45026C2-594D-4323-8C31-323D1F61D309"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>112.41676</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:FB1BB1F1-CDC4-40CF-9B5D-4F91A81DF85F">
  <cim:IdentifiedObject.mRID>FB1BB1F1-CDC4-40CF-9B5D-4F91A81DF85F</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_112.4_149.9_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:A45026C2-594D-4323-8C31-323D1F61D309"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>149.88901</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:DCC354AB-4DB3-4061-A518-0A439EB9576D">
  <cim:IdentifiedObject.mRID>DCC354AB-4DB3-4061-A518-0A439EB9576D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_56.3_75.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:2EA3D4A6-AEF0-4C67-BB05-CC4873D6A901">
  <cim:IdentifiedObject.mRID>2EA3D4A6-AEF0-4C67-BB05-CC4873D6A901</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_56.3_75.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:DCC354AB-4DB3-4061-A518-0A439EB9576D"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>56.25</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:02CBB07C-C5D2-4C9C-BBA1-1975710A4F67">
  <cim:IdentifiedObject.mRID>02CBB07C-C5D2-4C9C-BBA1-1975710A4F67</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_56.3_75.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:DCC354AB-4DB3-4061-A518-0A439EB9576D"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>75</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:DF88194B-910F-4F74-B094-3B9FF58ACA99">
  <cim:IdentifiedObject.mRID>DF88194B-910F-4F74-B094-3B9FF58ACA99</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_27.6_37.7</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:AD623166-BDF4-4B16-8874-847A94B5F229">
  <cim:IdentifiedObject.mRID>AD623166-BDF4-4B16-8874-847A94B5F229</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_27.6_37.7_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:DF88194B-910F-4F74-B094-3B9FF58ACA99"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>27.612404</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:89AB1100-5D35-464B-A3B9-0D217764E7F3">
  <cim:IdentifiedObject.mRID>89AB1100-5D35-464B-A3B9-0D217764E7F3</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_27.6_37.7_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:DF88194B-910F-4F74-B094-3B9FF58ACA99"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>37.653278</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:70B0389A-4DD4-4679-B64B-DF5645305BBB">
  <cim:IdentifiedObject.mRID>70B0389A-4DD4-4679-B64B-DF5645305BBB</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_763.6_1041.3</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:9606C549-EB39-4E12-940D-3EE0569A4049">
  <cim:IdentifiedObject.mRID>9606C549-EB39-4E12-940D-3EE0569A4049</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_763.6_1041.3_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:70B0389A-4DD4-4679-B64B-DF5645305BBB"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>763.58333</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:F27A0EF3-F642-4419-9682-F4FE725C26C1">
  <cim:IdentifiedObject.mRID>F27A0EF3-F642-4419-9682-F4FE725C26C1</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_763.6_1041.3_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:70B0389A-4DD4-4679-B64B-DF5645305BBB"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>1041.25</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:227E0242-CBC8-45FA-881A-9664DEC33163">
  <cim:IdentifiedObject.mRID>227E0242-CBC8-45FA-881A-9664DEC33163</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_76.3_104.1</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:D99C18DA-3C11-4112-ADF6-F667FC343BC0">
  <cim:IdentifiedObject.mRID>D99C18DA-3C11-4112-ADF6-F667FC343BC0</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_76.3_104.1_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:227E0242-CBC8-45FA-881A-9664DEC33163"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>76.332367</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:C7DE1A75-AD8D-4E48-A317-911CA9B45194">
  <cim:IdentifiedObject.mRID>C7DE1A75-AD8D-4E48-A317-911CA9B45194</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_76.3_104.1_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:227E0242-CBC8-45FA-881A-9664DEC33163"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>104.08959</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:06C3800E-2E09-4951-A8E0-FB9E0FEC06C2">
  <cim:IdentifiedObject.mRID>06C3800E-2E09-4951-A8E0-FB9E0FEC06C2</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_2.3_3.1</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:7A32DAEE-7906-4052-AEA8-D381AEAD292A">
  <cim:IdentifiedObject.mRID>7A32DAEE-7906-4052-AEA8-D381AEAD292A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_2.3_3.1_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:06C3800E-2E09-4951-A8E0-FB9E0FEC06C2"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>2.2916667</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:D4BAFAD6-90A5-41A1-9253-8F99F0DA42B5">
  <cim:IdentifiedObject.mRID>D4BAFAD6-90A5-41A1-9253-8F99F0DA42B5</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_2.3_3.1_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:06C3800E-2E09-4951-A8E0-FB9E0FEC06C2"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>3.125</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:F254EB1E-BAA6-4C31-A834-C57F42FB2EFD">
  <cim:IdentifiedObject.mRID>F254EB1E-BAA6-4C31-A834-C57F42FB2EFD</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_730.0_730.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:3D971662-D5A5-4F0A-8B16-EDC4D7974430">
  <cim:IdentifiedObject.mRID>3D971662-D5A5-4F0A-8B16-EDC4D7974430</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_730.0_730.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:F254EB1E-BAA6-4C31-A834-C57F42FB2EFD"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>730</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:B2E4A696-89BD-439E-A972-F44C07B05E06">
  <cim:IdentifiedObject.mRID>B2E4A696-89BD-439E-A972-F44C07B05E06</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_730.0_730.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:F254EB1E-BAA6-4C31-A834-C57F42FB2EFD"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>730</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:05A54D9A-1E59-4E3B-AAAE-256B6DF6A9EF">
  <cim:IdentifiedObject.mRID>05A54D9A-1E59-4E3B-AAAE-256B6DF6A9EF</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_340.0_600.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:D1089610-AADF-4608-B90D-18FCD14B3EA8">
  <cim:IdentifiedObject.mRID>D1089610-AADF-4608-B90D-18FCD14B3EA8</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_340.0_600.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:05A54D9A-1E59-4E3B-AAAE-256B6DF6A9EF"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>340</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:43E16807-66D2-4F3D-80D1-30DFE007908A">
  <cim:IdentifiedObject.mRID>43E16807-66D2-4F3D-80D1-30DFE007908A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_340.0_600.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:05A54D9A-1E59-4E3B-AAAE-256B6DF6A9EF"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>600</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:CBC3D8F8-E71E-48FA-B3F0-EF05E14E2E93">
  <cim:IdentifiedObject.mRID>CBC3D8F8-E71E-48FA-B3F0-EF05E14E2E93</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_230.0_600.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:41C63FF4-712A-4249-93A7-5219642E528A">
  <cim:IdentifiedObject.mRID>41C63FF4-712A-4249-93A7-5219642E528A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_230.0_600.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:CBC3D8F8-E71E-48FA-B3F0-EF05E14E2E93"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>230</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:48CFF320-A0F5-4EEF-9E89-6A8D692BD95A">
  <cim:IdentifiedObject.mRID>48CFF320-A0F5-4EEF-9E89-6A8D692BD95A</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_230.0_600.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:CBC3D8F8-E71E-48FA-B3F0-EF05E14E2E93"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>600</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:825FEA7A-3349-4854-9EDF-32DCC65DD1BE">
  <cim:IdentifiedObject.mRID>825FEA7A-3349-4854-9EDF-32DCC65DD1BE</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_260.0_600.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:4EF41CA2-9B60-476A-8758-48423C222C42">
  <cim:IdentifiedObject.mRID>4EF41CA2-9B60-476A-8758-48423C222C42</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_260.0_600.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:825FEA7A-3349-4854-9EDF-32DCC65DD1BE"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>260</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:B58417B6-0FE5-43A2-B0FB-69A64805619C">
  <cim:IdentifiedObject.mRID>B58417B6-0FE5-43A2-B0FB-69A64805619C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_260.0_600.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:825FEA7A-3349-4854-9EDF-32DCC65DD1BE"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>600</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:2B09B010-C775-4D9C-B31E-0EC5AE0AB590">
  <cim:IdentifiedObject.mRID>2B09B010-C775-4D9C-B31E-0EC5AE0AB590</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_165.0_600.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:E37C801A-7C91-4CF1-8859-FFCE287FFE4C">
  <cim:IdentifiedObject.mRID>E37C801A-7C91-4CF1-8859-FFCE287FFE4C</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_165.0_600.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:2B09B010-C775-4D9C-B31E-0EC5AE0AB590"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>165</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:477C48BD-D3A1-452E-A835-986AC47B36EC">
  <cim:IdentifiedObject.mRID>477C48BD-D3A1-452E-A835-986AC47B36EC</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_165.0_600.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:2B09B010-C775-4D9C-B31E-0EC5AE0AB590"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>600</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:OperationalLimitSet rdf:about="urn:uuid:54CD7C51-E1F0-4C72-B186-5BA14A87B081">
  <cim:IdentifiedObject.mRID>54CD7C51-E1F0-4C72-B186-5BA14A87B081</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_400.0_600.0</cim:IdentifiedObject.name>
</cim:OperationalLimitSet>
<cim:CurrentLimit rdf:about="urn:uuid:D9B93C9E-CDD3-475C-A6D0-06D00566DB0D">
  <cim:IdentifiedObject.mRID>D9B93C9E-CDD3-475C-A6D0-06D00566DB0D</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_400.0_600.0_Norm</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:54CD7C51-E1F0-4C72-B186-5BA14A87B081"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:EC7F968E-2EDE-4007-B5AB-6DB38E4113FB"/>
  <cim:CurrentLimit.value>400</cim:CurrentLimit.value>
</cim:CurrentLimit>
<cim:CurrentLimit rdf:about="urn:uuid:056A706E-3E64-4B20-8CD5-BD29CEADEF7B">
  <cim:IdentifiedObject.mRID>056A706E-3E64-4B20-8CD5-BD29CEADEF7B</cim:IdentifiedObject.mRID>
  <cim:IdentifiedObject.name>OpLimI_400.0_600.0_Emerg</cim:IdentifiedObject.name>
  <cim:OperationalLimit.OperationalLimitSet rdf:resource="urn:uuid:54CD7C51-E1F0-4C72-B186-5BA14A87B081"/>
  <cim:OperationalLimit.OperationalLimitType rdf:resource="urn:uuid:9CA1FF05-F0F2-4D79-8241-4C681DD0F746"/>
  <cim:CurrentLimit.value>600</cim:CurrentLimit.value>
</cim:CurrentLimit>
</rdf:RDF>
