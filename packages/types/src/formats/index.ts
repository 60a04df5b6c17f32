export { countryCode, creditCard, hashids, isbn, languageCode, phone } from "./codes";
export { cidr, fqdn, ip, url, type IpOptions, type UrlOptions } from "./network";
export {
  fileExtension,
  gps,
  hexColor,
  ratio,
  rgb,
  strongPassword,
  validated,
  type PasswordOptions,
} from "./values";
