// Has every plan compiled at its first use, so that the tests of small documents reach compiled code.
import { settings } from '@datacontract/compiler';

settings.threshold = 0;
