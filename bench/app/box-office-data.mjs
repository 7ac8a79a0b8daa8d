// The rows, requests, routes and texts of a box office, in eight versions.
import { versions } from '../data.mjs';

export const KINDS = ['concert', 'stage_play', 'reading', 'film_night'];
export const NOTICES = ['new_shows', 'price_changes', 'cancellations', 'waiting_list', 'monthly_letter', 'surveys'];
const MENU = ['Shows', 'Venues', 'Tickets', 'Gifts', 'Help'].map((name) => ({ name, path: `/${name.toLowerCase()}` }));
const PEOPLE = ['Mina Okafor', "Sean O'Brien", 'Léa Fournier', 'Ravi Menon', 'Tove Lund'];
const WORDS = 'Winter Night Quartet Songs & Harbour Lights Blue Second Letters Echo Garden Strings'.split(' ');
const VENUES = ['Old Mill', 'Corn Exchange', 'Pier Hall', 'Studio Two', 'The Vault', 'Town Theatre'];

class Show {
  constructor({ pick, random }, id) {
    this.id = id;
    this.title = `${pick(WORDS)} ${pick(WORDS)} ${pick(WORDS)}`;
    this.summary = Array.from({ length: 10 + Math.floor(random() * 12) }, () => pick(WORDS).toLowerCase()).join(' ');
    this.kind = pick(KINDS);
    this.venue = { id: id % 6, name: VENUES[id % 6] };
    this.poster = `https://example.test/posters/${id}.jpg`;
    this.startsAt = new Date(Date.UTC(2025, 2, 1, 18) + Math.floor(random() * 200) * 864e5);
    this.price = (500 + Math.floor(random() * 400) * 10 + 9) / 100;
    this.seats = 1200;
    this.sold = Math.floor(random() * 400) * 3 + 1;
    this.featured = random() < 0.25;
  }
}

class Member {
  constructor({ pick, random }, id) {
    this.id = id;
    this.name = pick(PEOPLE);
    this.email = `member${id}@example.test`;
    this.phone = `555 01${id}0`;
    this.street = `${id} Quay Street`;
    this.town = 'Porthaven';
    this.about = 'Front row if I can, and an aisle seat if not.';
    this.venueId = id % 6;
    this.seating = pick(['stalls', 'circle', 'gallery']);
    this.notices = Object.fromEntries(NOTICES.map((name) => [name, random() < 0.5]));
    this.errors = id % 2 ? { email: ['is taken'] } : {};
  }
}

export const boxOffice = () =>
  versions((dice, version) => ({
    member: new Member(dice, version + 1),
    menu: MENU,
    shows: Array.from({ length: 24 }, (_, index) => new Show(dice, 1000 + version * 24 + index)),
    venues: VENUES.map((name, id) => ({ id, name })),
    notice_names: NOTICES,
    page: (version % 5) + 1,
    here: MENU[version % 5].path,
    request: {
      url: `https://example.test${MENU[version % 5].path}`,
      locale: version % 2 ? 'fr' : 'en',
      csrfToken: `pV0q7RkT2mXe9LbWc4HyZn6s${version}`,
      flash: version % 3 ? {} : { notice: 'Your seats are booked.' },
    },
  }));

export const ROUTES = {
  show_path: (show) => `/shows/${show.id}`,
  edit_show_path: (show) => `/shows/${show.id}/edit`,
  shows_path: ({ page }) => `/shows?page=${page}`,
  member_path: (member) => `/members/${member.id}`,
};

export const BOX_OFFICE_TEXTS = {
  en: {
    dashboard: {
      heading: 'Sales',
      hello: 'Hello, %{name}',
      sold_html: { one: '<b>One</b> ticket for %{sum}', other: '<b>%{tickets}</b> tickets for %{sum}' },
      shows: { one: 'One show', other: '%{count} shows' },
      columns: { title: 'Show', day: 'Day', sold: 'Sold', share: 'Share', takings: 'Takings' },
    },
    show_kinds: { concert: 'Concerts', stage_play: 'Plays', reading: 'Readings', film_night: 'Films' },
    time: { formats: { day: '%m/%d/%Y' } },
  },
  fr: {
    dashboard: {
      heading: 'Ventes',
      hello: 'Bonjour, %{name}',
      sold_html: { one: '<b>Un</b> billet pour %{sum}', other: '<b>%{tickets}</b> billets pour %{sum}' },
      shows: { one: 'Un spectacle', other: '%{count} spectacles' },
      columns: { title: 'Spectacle', day: 'Jour', sold: 'Vendus', share: 'Part', takings: 'Recette' },
    },
    show_kinds: { concert: 'Concerts', stage_play: 'Pièces', reading: 'Lectures', film_night: 'Films' },
    time: { formats: { day: '%d/%m/%Y' } },
  },
};
