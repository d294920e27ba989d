// As where `new Function` is forbidden.
import { settings } from '@datacontract/compiler';

settings.isOn = false;
