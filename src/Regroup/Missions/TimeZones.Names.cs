namespace Regroup;

internal static partial class TimeZones
{
    /// <summary>
    /// Each zone of Windows, then the IANA zones that it serves, its own first. A name after = is another for the zone
    /// before it. The facts are those of the tz database and of Unicode's CLDR; Windows has retired the last two.
    /// </summary>
    private const string Names = """
        AUS Central Standard Time: Australia/Darwin =Australia/North;
        AUS Eastern Standard Time: Australia/Sydney =Australia/ACT =Australia/Canberra =Australia/NSW
          Australia/Melbourne =Australia/Victoria;
        Afghanistan Standard Time: Asia/Kabul;
        Alaskan Standard Time: America/Anchorage =US/Alaska America/Juneau America/Metlakatla America/Nome America/Sitka
          America/Yakutat;
        Aleutian Standard Time: America/Adak =America/Atka =US/Aleutian;
        Altai Standard Time: Asia/Barnaul;
        Arab Standard Time: Asia/Riyadh Asia/Aden Asia/Bahrain Asia/Kuwait Asia/Qatar;
        Arabian Standard Time: Asia/Dubai Asia/Muscat Etc/GMT-4;
        Arabic Standard Time: Asia/Baghdad;
        Argentina Standard Time: America/Argentina/Buenos_Aires =America/Buenos_Aires America/Argentina/Catamarca
          =America/Argentina/ComodRivadavia =America/Catamarca America/Argentina/Cordoba =America/Cordoba
          =America/Rosario America/Argentina/Jujuy =America/Jujuy America/Argentina/La_Rioja America/Argentina/Mendoza
          =America/Mendoza America/Argentina/Rio_Gallegos America/Argentina/Salta America/Argentina/San_Juan
          America/Argentina/San_Luis America/Argentina/Tucuman America/Argentina/Ushuaia;
        Astrakhan Standard Time: Europe/Astrakhan Europe/Ulyanovsk;
        Atlantic Standard Time: America/Halifax =Canada/Atlantic America/Glace_Bay America/Goose_Bay America/Moncton
          America/Thule Atlantic/Bermuda;
        Aus Central W. Standard Time: Australia/Eucla;
        Azerbaijan Standard Time: Asia/Baku;
        Azores Standard Time: Atlantic/Azores America/Scoresbysund;
        Bahia Standard Time: America/Bahia;
        Bangladesh Standard Time: Asia/Dhaka =Asia/Dacca Asia/Thimphu =Asia/Thimbu;
        Belarus Standard Time: Europe/Minsk;
        Bougainville Standard Time: Pacific/Bougainville;
        Canada Central Standard Time: America/Regina =Canada/Saskatchewan America/Swift_Current;
        Cape Verde Standard Time: Atlantic/Cape_Verde Etc/GMT+1;
        Caucasus Standard Time: Asia/Yerevan;
        Cen. Australia Standard Time: Australia/Adelaide =Australia/South Australia/Broken_Hill =Australia/Yancowinna;
        Central America Standard Time: America/Guatemala America/Belize America/Costa_Rica America/El_Salvador
          America/Managua America/Tegucigalpa Etc/GMT+6 Pacific/Galapagos;
        Central Asia Standard Time: Asia/Bishkek Antarctica/Vostok Asia/Urumqi =Asia/Kashgar Etc/GMT-6 Indian/Chagos;
        Central Brazilian Standard Time: America/Cuiaba America/Campo_Grande;
        Central Europe Standard Time: Europe/Budapest Europe/Belgrade =Europe/Podgorica Europe/Ljubljana Europe/Prague
          =Europe/Bratislava Europe/Tirane;
        Central European Standard Time: Europe/Warsaw =Poland Europe/Sarajevo Europe/Skopje Europe/Zagreb;
        Central Pacific Standard Time: Pacific/Guadalcanal =Pacific/Ponape Antarctica/Casey Etc/GMT-11 Pacific/Efate
          Pacific/Kosrae Pacific/Noumea Pacific/Pohnpei;
        Central Standard Time: America/Chicago =US/Central America/Indiana/Knox =America/Knox_IN =US/Indiana-Starke
          America/Indiana/Tell_City America/Matamoros America/Menominee America/North_Dakota/Beulah
          America/North_Dakota/Center America/North_Dakota/New_Salem America/Ojinaga America/Rankin_Inlet
          America/Resolute America/Winnipeg =America/Rainy_River =Canada/Central CST6CDT;
        Central Standard Time (Mexico): America/Mexico_City =Mexico/General America/Bahia_Banderas America/Chihuahua
          America/Merida America/Monterrey;
        Chatham Islands Standard Time: Pacific/Chatham =NZ-CHAT;
        China Standard Time: Asia/Shanghai =Asia/Chongqing =Asia/Chungking =Asia/Harbin =PRC Asia/Hong_Kong =Hongkong
          Asia/Macau =Asia/Macao;
        Cuba Standard Time: America/Havana =Cuba;
        Dateline Standard Time: Etc/GMT+12;
        E. Africa Standard Time: Africa/Nairobi =Africa/Asmera Africa/Addis_Ababa Africa/Asmara Africa/Dar_es_Salaam
          Africa/Djibouti Africa/Kampala Africa/Mogadishu Antarctica/Syowa Etc/GMT-3 Indian/Antananarivo Indian/Comoro
          Indian/Mayotte;
        E. Australia Standard Time: Australia/Brisbane =Australia/Queensland Australia/Lindeman;
        E. Europe Standard Time: Europe/Chisinau =Europe/Tiraspol;
        E. South America Standard Time: America/Sao_Paulo =Brazil/East;
        Easter Island Standard Time: Pacific/Easter =Chile/EasterIsland;
        Eastern Standard Time: America/New_York =US/Eastern America/Detroit =US/Michigan America/Indiana/Petersburg
          America/Indiana/Vincennes America/Indiana/Winamac America/Iqaluit =America/Pangnirtung
          America/Kentucky/Louisville =America/Louisville America/Kentucky/Monticello America/Nassau America/Toronto
          =America/Montreal =America/Nipigon =America/Thunder_Bay =Canada/Eastern EST5EDT;
        Eastern Standard Time (Mexico): America/Cancun;
        Egypt Standard Time: Africa/Cairo =Egypt;
        Ekaterinburg Standard Time: Asia/Yekaterinburg;
        FLE Standard Time: Europe/Kyiv =Europe/Kiev =Europe/Uzhgorod =Europe/Zaporozhye Europe/Helsinki
          =Europe/Mariehamn Europe/Riga Europe/Sofia Europe/Tallinn Europe/Vilnius;
        Fiji Standard Time: Pacific/Fiji;
        GMT Standard Time: Europe/London =Europe/Belfast =GB =GB-Eire Atlantic/Canary Atlantic/Faroe =Atlantic/Faeroe
          Atlantic/Madeira Europe/Dublin =Eire Europe/Guernsey Europe/Isle_of_Man Europe/Jersey Europe/Lisbon =Portugal
          WET;
        GTB Standard Time: Europe/Bucharest Asia/Famagusta Asia/Nicosia =Europe/Nicosia EET Europe/Athens;
        Georgian Standard Time: Asia/Tbilisi;
        Greenland Standard Time: America/Nuuk =America/Godthab;
        Greenwich Standard Time: Atlantic/Reykjavik Africa/Abidjan =Africa/Timbuktu =Iceland Africa/Accra Africa/Bamako
          Africa/Banjul Africa/Bissau Africa/Conakry Africa/Dakar Africa/Freetown Africa/Lome Africa/Monrovia
          Africa/Nouakchott Africa/Ouagadougou America/Danmarkshavn Atlantic/St_Helena;
        Haiti Standard Time: America/Port-au-Prince;
        Hawaiian Standard Time: Pacific/Honolulu =Pacific/Johnston =US/Hawaii Etc/GMT+10 HST Pacific/Rarotonga
          Pacific/Tahiti;
        India Standard Time: Asia/Kolkata =Asia/Calcutta;
        Iran Standard Time: Asia/Tehran =Iran;
        Israel Standard Time: Asia/Jerusalem =Asia/Tel_Aviv =Israel;
        Jordan Standard Time: Asia/Amman;
        Kaliningrad Standard Time: Europe/Kaliningrad;
        Korea Standard Time: Asia/Seoul =ROK;
        Libya Standard Time: Africa/Tripoli =Libya;
        Line Islands Standard Time: Pacific/Kiritimati Etc/GMT-14;
        Lord Howe Standard Time: Australia/Lord_Howe =Australia/LHI;
        Magadan Standard Time: Asia/Magadan;
        Magallanes Standard Time: America/Punta_Arenas America/Coyhaique;
        Marquesas Standard Time: Pacific/Marquesas;
        Mauritius Standard Time: Indian/Mauritius Indian/Mahe Indian/Reunion;
        Middle East Standard Time: Asia/Beirut;
        Montevideo Standard Time: America/Montevideo;
        Morocco Standard Time: Africa/Casablanca Africa/El_Aaiun;
        Mountain Standard Time: America/Denver =America/Shiprock =Navajo =US/Mountain America/Boise
          America/Cambridge_Bay America/Ciudad_Juarez America/Edmonton =America/Yellowknife =Canada/Mountain
          America/Inuvik MST7MDT;
        Mountain Standard Time (Mexico): America/Mazatlan =Mexico/BajaSur;
        Myanmar Standard Time: Asia/Yangon =Asia/Rangoon Indian/Cocos;
        N. Central Asia Standard Time: Asia/Novosibirsk;
        Namibia Standard Time: Africa/Windhoek;
        Nepal Standard Time: Asia/Kathmandu =Asia/Katmandu;
        New Zealand Standard Time: Pacific/Auckland =Antarctica/South_Pole =NZ Antarctica/McMurdo;
        Newfoundland Standard Time: America/St_Johns =Canada/Newfoundland;
        Norfolk Standard Time: Pacific/Norfolk;
        North Asia East Standard Time: Asia/Irkutsk;
        North Asia Standard Time: Asia/Krasnoyarsk Asia/Novokuznetsk;
        North Korea Standard Time: Asia/Pyongyang;
        Omsk Standard Time: Asia/Omsk;
        Pacific SA Standard Time: America/Santiago =Chile/Continental;
        Pacific Standard Time: America/Los_Angeles =US/Pacific America/Vancouver =Canada/Pacific PST8PDT;
        Pacific Standard Time (Mexico): America/Tijuana =America/Ensenada =America/Santa_Isabel =Mexico/BajaNorte;
        Pakistan Standard Time: Asia/Karachi;
        Paraguay Standard Time: America/Asuncion;
        Qyzylorda Standard Time: Asia/Qyzylorda;
        Romance Standard Time: Europe/Paris Africa/Ceuta CET Europe/Brussels Europe/Copenhagen Europe/Madrid MET;
        Russia Time Zone 10: Asia/Srednekolymsk;
        Russia Time Zone 11: Asia/Kamchatka Asia/Anadyr;
        Russia Time Zone 3: Europe/Samara;
        Russian Standard Time: Europe/Moscow =W-SU Europe/Kirov Europe/Simferopol;
        SA Eastern Standard Time: America/Cayenne America/Belem America/Fortaleza America/Maceio America/Paramaribo
          America/Recife America/Santarem Antarctica/Palmer Antarctica/Rothera Atlantic/Stanley Etc/GMT+3;
        SA Pacific Standard Time: America/Bogota America/Atikokan America/Cayman America/Eirunepe America/Guayaquil
          America/Jamaica =Jamaica America/Lima America/Panama =America/Coral_Harbour America/Rio_Branco
          =America/Porto_Acre =Brazil/Acre EST Etc/GMT+5;
        SA Western Standard Time: America/La_Paz America/Anguilla America/Antigua America/Aruba America/Barbados
          America/Blanc-Sablon America/Boa_Vista America/Curacao America/Dominica America/Grenada America/Guadeloupe
          America/Guyana America/Manaus =Brazil/West America/Martinique America/Montserrat America/Port_of_Spain
          America/Porto_Velho America/Puerto_Rico =America/Kralendijk =America/Lower_Princes =America/Marigot
          =America/St_Barthelemy =America/Virgin America/Santo_Domingo America/St_Kitts America/St_Lucia
          America/St_Thomas America/St_Vincent America/Tortola Etc/GMT+4;
        SE Asia Standard Time: Asia/Bangkok Antarctica/Davis Asia/Ho_Chi_Minh =Asia/Saigon Asia/Jakarta Asia/Phnom_Penh
          Asia/Pontianak Asia/Vientiane Etc/GMT-7 Indian/Christmas;
        Saint Pierre Standard Time: America/Miquelon;
        Sakhalin Standard Time: Asia/Sakhalin;
        Samoa Standard Time: Pacific/Apia;
        Sao Tome Standard Time: Africa/Sao_Tome;
        Saratov Standard Time: Europe/Saratov;
        Singapore Standard Time: Asia/Singapore =Singapore Asia/Brunei Asia/Kuala_Lumpur Asia/Kuching Asia/Makassar
          =Asia/Ujung_Pandang Asia/Manila Etc/GMT-8;
        South Africa Standard Time: Africa/Johannesburg Africa/Blantyre Africa/Bujumbura Africa/Gaborone Africa/Harare
          Africa/Kigali Africa/Lubumbashi Africa/Lusaka Africa/Maputo Africa/Maseru Africa/Mbabane Etc/GMT-2;
        South Sudan Standard Time: Africa/Juba;
        Sri Lanka Standard Time: Asia/Colombo;
        Sudan Standard Time: Africa/Khartoum;
        Syria Standard Time: Asia/Damascus;
        Taipei Standard Time: Asia/Taipei =ROC;
        Tasmania Standard Time: Australia/Hobart =Australia/Currie =Australia/Tasmania Antarctica/Macquarie;
        Tocantins Standard Time: America/Araguaina;
        Tokyo Standard Time: Asia/Tokyo =Japan Asia/Dili Asia/Jayapura Etc/GMT-9 Pacific/Palau;
        Tomsk Standard Time: Asia/Tomsk;
        Tonga Standard Time: Pacific/Tongatapu;
        Transbaikal Standard Time: Asia/Chita;
        Turkey Standard Time: Europe/Istanbul =Asia/Istanbul =Turkey;
        Turks And Caicos Standard Time: America/Grand_Turk;
        US Eastern Standard Time: America/Indiana/Indianapolis =America/Fort_Wayne =America/Indianapolis
          =US/East-Indiana America/Indiana/Marengo America/Indiana/Vevay;
        US Mountain Standard Time: America/Phoenix =US/Arizona America/Creston America/Dawson_Creek America/Fort_Nelson
          America/Hermosillo Etc/GMT+7 MST;
        UTC: Etc/UTC =Etc/UCT =Etc/Universal =Etc/Zulu =UCT =UTC =Universal =Zulu Antarctica/Troll Etc/GMT =Etc/GMT+0
          =Etc/GMT-0 =Etc/GMT0 =Etc/Greenwich =GMT =GMT+0 =GMT-0 =GMT0 =Greenwich;
        UTC+12: Etc/GMT-12 Pacific/Funafuti Pacific/Kwajalein =Kwajalein Pacific/Majuro Pacific/Nauru Pacific/Tarawa
          Pacific/Wake Pacific/Wallis;
        UTC+13: Etc/GMT-13 Pacific/Fakaofo Pacific/Kanton =Pacific/Enderbury;
        UTC-02: Etc/GMT+2 America/Noronha =Brazil/DeNoronha Atlantic/South_Georgia;
        UTC-08: Etc/GMT+8 Pacific/Pitcairn;
        UTC-09: Etc/GMT+9 Pacific/Gambier;
        UTC-11: Etc/GMT+11 Pacific/Midway Pacific/Niue Pacific/Pago_Pago =Pacific/Samoa =US/Samoa;
        Ulaanbaatar Standard Time: Asia/Ulaanbaatar =Asia/Choibalsan =Asia/Ulan_Bator;
        Venezuela Standard Time: America/Caracas;
        Vladivostok Standard Time: Asia/Vladivostok Asia/Ust-Nera;
        Volgograd Standard Time: Europe/Volgograd;
        W. Australia Standard Time: Australia/Perth =Australia/West;
        W. Central Africa Standard Time: Africa/Lagos Africa/Algiers Africa/Bangui Africa/Brazzaville Africa/Douala
          Africa/Kinshasa Africa/Libreville Africa/Luanda Africa/Malabo Africa/Ndjamena Africa/Niamey Africa/Porto-Novo
          Africa/Tunis Etc/GMT-1;
        W. Europe Standard Time: Europe/Berlin =Arctic/Longyearbyen =Atlantic/Jan_Mayen Europe/Amsterdam Europe/Andorra
          Europe/Gibraltar Europe/Luxembourg Europe/Malta Europe/Monaco Europe/Oslo Europe/Rome =Europe/San_Marino
          =Europe/Vatican Europe/Stockholm Europe/Vaduz Europe/Vienna Europe/Zurich =Europe/Busingen;
        W. Mongolia Standard Time: Asia/Hovd;
        West Asia Standard Time: Asia/Tashkent Antarctica/Mawson Asia/Almaty Asia/Aqtau Asia/Aqtobe Asia/Ashgabat
          =Asia/Ashkhabad Asia/Atyrau Asia/Dushanbe Asia/Oral Asia/Qostanay Asia/Samarkand Etc/GMT-5 Indian/Kerguelen
          Indian/Maldives;
        West Bank Standard Time: Asia/Hebron Asia/Gaza;
        West Pacific Standard Time: Pacific/Port_Moresby =Pacific/Truk =Pacific/Yap Antarctica/DumontDUrville Etc/GMT-10
          Pacific/Chuuk Pacific/Guam Pacific/Saipan;
        Yakutsk Standard Time: Asia/Yakutsk Asia/Khandyga;
        Yukon Standard Time: America/Whitehorse =Canada/Yukon America/Dawson;
        Kamchatka Standard Time: Asia/Kamchatka;
        Mid-Atlantic Standard Time: Etc/GMT+2
        """;
}
